"""The functions that make, search for and inspect curves over finite fields, and their results."""
from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Mapping

from . import _binary, _cells
from ._calls import Json, Progress, Request, command
from ._commands import _given
from ._digits import to_int
from ._results import Certifiable


@dataclass(frozen=True)
class BuiltCurve(Certifiable):
    """A curve over F_p from the CM method. `ainvs` is (A, B), or five coefficients for p < 5.

    `other_orders` are those that the discriminant allows too, where no order was asked for.
    """

    p: int
    ainvs: tuple[int, ...]
    order: int
    discriminant: int
    supersingular: bool
    other_orders: tuple[int, ...]
    json: Json = field(default_factory=dict, repr=False, compare=False)

    @staticmethod
    def read(o: Json) -> BuiltCurve:
        curve = (to_int(o["p"]), _coefficients(o["ainvs"]), to_int(o["order"]))
        others = tuple(map(to_int, o.get("otherOrders", ())))
        return BuiltCurve(*curve, o["discriminant"], o["supersingular"], others, o)


@dataclass(frozen=True)
class FoundCurve(Certifiable):
    """The first curve of a search. `ainvs` is (a, b)."""

    p: int
    b: int
    ainvs: tuple[int, ...]
    order: int
    twist_order: int
    json: Json = field(default_factory=dict, repr=False, compare=False)

    @staticmethod
    def read(o: Json) -> FoundCurve:
        orders = (to_int(o["order"]), to_int(o["twistOrder"]))
        return FoundCurve(to_int(o["p"]), to_int(o["b"]), _coefficients(o["ainvs"]), *orders, o)


@dataclass(frozen=True)
class Inspection(Certifiable):
    """A report on a curve. What was not reached is None, and `unknown` maps its name to the reason.

    `order_factors` holds primes with their exponents. The coordinates of `generators` are integers
    if they lie in the prime field, and else text. `claim_holds` is None if nothing was claimed, or
    a claim is left open. Even `order` is None where a claim is false and the field is too large for
    a count.
    """

    order: int | None
    trace: int | None
    supersingular: bool | None
    anomalous: bool | None
    twist_order: int | None
    order_factors: tuple[tuple[int, int], ...] | None
    structure: tuple[int, ...] | None
    generators: tuple[tuple[int | str, ...], ...] | None
    embedding_degree: int | None
    discriminant: int | None
    claim_holds: bool | None
    unknown: Mapping[str, str] = field(hash=False)
    json: Json = field(repr=False, hash=False)
    """The whole object, with any partial factorisation and how the curve was read."""
    subgroup_embedding_degree: int | None = None
    """The order of q modulo a claimed prime `order`."""
    false_claims: tuple[str, ...] = ()
    """A sentence on each claim that does not hold."""

    @staticmethod
    def read(o: Json) -> Inspection:
        def each(key: str, read: Any) -> Any:
            return None if o[key] is None else tuple(map(read, o[key]))

        def integer(key: str) -> int | None:
            return None if o.get(key) is None else to_int(o[key])

        return Inspection(
            order=integer("order"),
            trace=integer("trace"),
            supersingular=o["supersingular"],
            anomalous=o["anomalous"],
            twist_order=integer("twistOrder"),
            order_factors=each("orderFactors", lambda f: (to_int(f["p"]), f["exponent"])),
            structure=each("structure", to_int),
            generators=each("generators", lambda point: tuple(map(_coordinate, point))),
            embedding_degree=integer("embeddingDegree"),
            discriminant=integer("discriminant"),
            claim_holds=o.get("claimHolds"),
            unknown={_snake_case(key): reason for key, reason in o["unknown"].items()},
            json=o,
            subgroup_embedding_degree=integer("subgroupEmbeddingDegree"),
            false_claims=tuple(o.get("falseClaims", ())),
        )


@command
def construct(
    p: object = None,
    *,
    order: object = None,
    discriminant: object = None,
    certify: bool = False,
    effort: int | None = None,
    seed: int | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Request[BuiltCurve]:
    """Makes a curve over F_p with this number of points, this CM discriminant, or both.

    Without `p` it finds a field for the order. See `count` for `certify` and `effort`.

    >>> construct(2**256 - 2**32 - 977, discriminant=-3).ainvs
    (0, 7)
    """
    params = _given(p=p, order=order, discriminant=discriminant, effort=effort)
    params["certify"] = bool(certify)
    return Request("construct", params, BuiltCurve.read, seed, time_limit, progress)


@command
def search(
    p: object,
    a: object = -3,
    *,
    start: object = 1,
    cofactor: object = 1,
    prime_twist: bool = False,
    certify: bool = False,
    effort: int | None = None,
    seed: int | None = None,
    time_limit: float | None = None,
) -> Request[FoundCurve]:
    """Finds the least b >= start for which y^2 = x^3 + a*x + b has `cofactor` times a prime points.

    `prime_twist` asks the same of the quadratic twist. A TimeoutError says where to go on.

    >>> search(1009, prime_twist=True).ainvs
    (-3, 293)
    """
    params: Json = {**_given(p=p, a=a, cofactor=cofactor), "from": _cells.number(start)}
    params["prime-twist"] = bool(prime_twist)
    params.update(_given(effort=effort), certify=bool(certify))
    return Request("search", params, FoundCurve.read, seed, time_limit)


@command
def inspect(
    curve: object,
    p: object = None,
    modulus: object = None,
    *,
    order: object = None,
    cofactor: object = None,
    certify: bool = False,
    effort: int | None = None,
    seed: int | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Request[Inspection]:
    """Finds the group and the endomorphism ring of a curve over a finite field.

    See `count` for the curve. A claimed `order`, times its `cofactor`, is checked, and often spares
    the count. More `effort` factors harder numbers.

    >>> report = inspect([0, 1], p=127, order=126)
    >>> report.claim_holds, report.structure, report.discriminant
    (False, (18, 6), -3)
    """
    params = _cells.finite_curve(curve, p, modulus)
    params.update(_given(order=order, cofactor=cofactor, effort=effort), certify=bool(certify))
    read = _binary.guarded(Inspection.read, curve)
    return Request("inspect", params, read, seed, time_limit, progress)


def _coefficients(text: str) -> tuple[int, ...]:
    return tuple(map(to_int, text.strip("[]").split(",")))


def _coordinate(text: str) -> int | str:
    return to_int(text) if text.isdigit() else text


def _snake_case(key: str) -> str:
    return "".join("_" + c.lower() if c.isupper() else c for c in key)
