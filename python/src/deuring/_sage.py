"""Sage's objects as text, by their methods alone: Sage is never imported."""
from __future__ import annotations

import re
from typing import Any, Iterable

from ._digits import to_text


def is_element(value: object) -> bool:
    return callable(getattr(value, "parent", None))


def is_curve(value: object) -> bool:
    return hasattr(value, "a_invariants")


def listed(value: Any) -> Any:
    """Returns the generators of an ideal or the entries of a vector, and anything else as it is."""
    if not is_element(value):
        return value
    if hasattr(value, "gens_reduced"):
        return list(value.gens())
    return list(value) if hasattr(value, "dot_product") else value


def is_field(value: object) -> bool:
    """Also true of other rings, which are refused by name when they are written."""
    return hasattr(value, "characteristic") and hasattr(value, "is_field")


def is_finite(field: Any) -> bool:
    return bool(field.characteristic() != 0)


def field_of(element: Any) -> Any | None:
    """Returns None for what needs no field: rationals, and symbolic expressions such as sqrt(2)."""
    parent = element.parent()
    if _is_symbolic(element) or _is_rational(parent):
        return None
    if not is_field(parent):
        raise TypeError(f"expected a number, not an element of {parent}")
    # An order's elements belong to its number field.
    return parent.number_field() if hasattr(parent, "is_maximal") else parent


def number_field(field: Any) -> str | None:
    """Returns a polynomial, or a tower of them for a relative field; or None for Q."""
    if _is_rational(field):
        return None
    _require_number_field(field)
    if not field.is_relative():
        return _polynomial(map(_rational, field.defining_polynomial().list()), _name(field))
    base = field.base_field()
    coefficients = (element(c, base) for c in field.relative_polynomial().list())
    return ", ".join(filter(None, [number_field(base), _polynomial(coefficients, _name(field))]))


def finite_field(field: Any) -> tuple[str, str | None]:
    """Returns p, and the modulus if there is one."""
    if not (is_finite(field) and field.is_field() and field.is_finite()):
        raise ValueError(f"a finite field is needed, not {field}")
    p = to_text(int(field.characteristic()))
    if field.order() == field.characteristic():
        return p, None
    if field.base_ring().order() != field.characteristic():
        raise ValueError("a finite field must be given by a modulus over its prime field")
    return p, _polynomial(map(_residue, field.modulus().list()), "a")


def element(value: Any, field: Any | None) -> str:
    """Writes an element of a field, or of one that Sage maps into it."""
    if _is_symbolic(value):
        return str(value)
    if field is None or _is_rational(value.parent()):
        return _rational(value)
    value = field.coerce(value)
    if not is_finite(field):
        _require_number_field(field)
        if field.is_relative():
            return _polynomial((element(c, field.base_field()) for c in value.list()), _name(field))
        return _polynomial(map(_rational, value.list()), _name(field))
    if field.order() == field.characteristic():
        return _residue(value)
    lifted = value.polynomial() if hasattr(value, "polynomial") else value.lift()
    return _polynomial(map(_residue, lifted.list()), "a")


def polynomial(value: Any) -> str:
    """Writes a polynomial in one variable over Q, Z or F_p."""
    if _is_symbolic(value):
        return str(value)
    ring = value.base_ring()
    over_prime_field = is_finite(ring) and ring.order() == ring.characteristic()
    if not hasattr(value, "variable_name") or not (over_prime_field or _is_rational(ring)):
        raise ValueError(f"a polynomial in one variable over Q or F_p is needed, not {value}")
    write = _residue if over_prime_field else _rational
    return _polynomial(map(write, value.list()), _plain(value.variable_name()) or "x")


def _is_symbolic(value: object) -> bool:
    return hasattr(value, "operands")


def _is_rational(ring: Any) -> bool:
    return type(ring).__name__.startswith(("RationalField", "IntegerRing"))


def _require_number_field(field: Any) -> None:
    if not hasattr(field, "is_relative") or is_finite(field):
        raise ValueError(f"a number field is needed, not {field}")


def _name(field: Any) -> str:
    """Sage's own name, unless it is unreadable here or could be that of a field below."""
    below = []
    base = field
    while base.is_relative() and not _is_rational(base := base.base_field()):
        below.append(_name(base))
    name = _plain(field.variable_name())
    return name if name and name not in below else f"gen{len(below) + 1}"


def _plain(name: str) -> str | None:
    return name if re.fullmatch(r"[A-Za-z]+[0-9]*", name) else None


def _rational(value: Any) -> str:
    top, bottom = int(value.numerator()), int(value.denominator())
    return to_text(top) if bottom == 1 else f"{to_text(top)}/{to_text(bottom)}"


def _residue(value: Any) -> str:
    return to_text(int(value))


def _polynomial(coefficients: Iterable[str], name: str) -> str:
    """Takes the constant first, and writes falling powers, which the program reads fastest."""
    terms = []
    for power, c in enumerate(coefficients):
        factor = c if re.fullmatch(r"-?[0-9/]+", c) else f"({c})"
        if c != "0":
            variable = name if power == 1 else f"{name}^{power}"
            term = factor if power == 0 else f"{factor}*{variable}"
            terms.append(re.sub(r"^(-?)1\*", r"\1", term))
    return "+".join(reversed(terms)).replace("+-", "-") or "0"
