"""Integers of any length to decimal and back, without raising Python's limit for everyone."""
from __future__ import annotations

# The limit cannot be set below 640 digits.
_SHORT_DIGITS = 600
_SHORT = 10**_SHORT_DIGITS


def to_text(n: int) -> str:
    if -_SHORT < n < _SHORT:
        return str(n)
    if n < 0:
        return "-" + to_text(-n)
    half = n.bit_length() * 3 // 20
    high, low = divmod(n, 10**half)
    return to_text(high) + to_text(low).zfill(half)


def to_int(text: str) -> int:
    if len(text) <= _SHORT_DIGITS:
        return int(text)
    if text[0] == "-":
        return -to_int(text[1:])
    half = len(text) // 2
    scale: int = 10**half
    return to_int(text[:-half]) * scale + to_int(text[-half:])
