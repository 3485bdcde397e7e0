"""The exceptions that the server's error codes become."""
from __future__ import annotations

from typing import Any, Mapping


class ServerError(RuntimeError):
    """Java was not found, or its process died or failed. The next call starts another."""


_BY_CODE: dict[int, type[Exception]] = {
    -32602: ValueError,
    -32002: TimeoutError,
    -32003: MemoryError,
}


def from_response(error: Mapping[str, Any]) -> Exception:
    return _BY_CODE.get(error["code"], ServerError)(error["message"])
