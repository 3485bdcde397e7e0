"""What the functions return. Attributes are the keys of the program's JSON, in snake case."""
from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Mapping

from ._digits import to_int

Json = Mapping[str, Any]


@dataclass(frozen=True)
class Verdict:
    """Whether a curve has CM. `cm` is None if a method gave up, which says nothing."""

    cm: bool | None
    discriminant: int | None
    proven: bool
    cm_over_base_field: bool | None
    json: Json = field(repr=False, hash=False)
    """The whole object, with the curve. Store it with `json.dumps`; `verify` takes it back."""

    @property
    def certificate(self) -> Json | None:
        found: Json | None = self.json["certificate"]
        return found

    @property
    def method(self) -> str:
        return str(self.json["method"])

    @property
    def steps(self) -> tuple[str, ...] | None:
        """What the method did, if `explain` asked for that."""
        return tuple(self.json["steps"]) if "steps" in self.json else None

    @property
    def height(self) -> float | None:
        """The Weil height of j, if it was asked for."""
        return self.json.get("height")

    @property
    def samples(self) -> int | None:
        """How many primes voted, in the randomized method."""
        return self.json.get("samples")

    @property
    def supersingular(self) -> int | None:
        """How many of those were supersingular."""
        return self.json.get("supersingular")

    @property
    def factors(self) -> tuple[Verdict, ...]:
        """The verdict on each curve that the minimal polynomials of A and B give."""
        return tuple(map(Verdict.read, self.json.get("factors", ())))

    def __bool__(self) -> bool:
        raise TypeError("a verdict is not a truth value: ask for its cm, and if it is proven")

    @staticmethod
    def read(o: Json) -> Verdict:
        return Verdict(o["cm"], o["discriminant"], o["proven"], o["cmOverBaseField"], o)


@dataclass(frozen=True)
class Verification:
    """Whether a certificate proves its verdict. It is true exactly when it does."""

    valid: bool
    reason: str | None

    def __bool__(self) -> bool:
        return self.valid

    @staticmethod
    def read(o: Json) -> Verification:
        return Verification(o["valid"], o.get("reason"))


@dataclass(frozen=True)
class Primality:
    """Whether `n` is prime, with its proof in `json`. It is true exactly for a prime."""

    n: int
    prime: bool
    export: str | None = field(repr=False)
    """The certificate for PARI or Primo, if one was asked for."""
    json: Json = field(repr=False, hash=False)

    def __bool__(self) -> bool:
        return self.prime

    @staticmethod
    def read(o: Json) -> Primality:
        return Primality(to_int(o["n"]), o["prime"], o.get("export"), o)


@dataclass(frozen=True)
class GaloisImage:
    """Whether the image modulo a prime is solvable, or None if that is undecided; and why."""

    solvable: bool | None
    witness: str
    json: Json = field(repr=False, hash=False)

    @staticmethod
    def read(o: Json) -> GaloisImage:
        return GaloisImage(o["solvable"], o["witness"], o)


class Certifiable:
    """An answer with an order. With `certify=True`, `verify` takes it as it is."""

    json: Json

    @property
    def certificate(self) -> Json | None:
        """The proof of the order, or None if none was asked for or reached."""
        certificate: Json | None = self.json.get("certificate")
        return certificate

    @property
    def uncertified(self) -> str | None:
        """Why the certificate that was asked for is missing."""
        reason: str | None = self.json.get("uncertified")
        return reason


@dataclass(frozen=True)
class PointCount(Certifiable):
    """The number of points of a curve over a finite field."""

    order: int
    trace: int
    supersingular: bool
    method: str
    json: Json = field(default_factory=dict, repr=False, compare=False)

    @staticmethod
    def read(o: Json) -> PointCount:
        numbers = (to_int(o["order"]), to_int(o["trace"]))
        return PointCount(*numbers, o["supersingular"], o["method"], o)


@dataclass(frozen=True)
class Census:
    """Counts over the prime ideals in a range of norms. A notebook shows it as a plot."""

    start: int
    bound: int
    ideals: int
    good: int
    supersingular: int
    ratio: float | None
    trace_sum: int
    histogram: tuple[int, ...] = field(repr=False)
    svg: str = field(repr=False, compare=False)

    def _repr_svg_(self) -> str:
        return self.svg

    @staticmethod
    def read(o: Json) -> Census:
        counts = (o["from"], o["bound"], o["ideals"], o["good"], o["supersingular"])
        return Census(*counts, o["ratio"], to_int(o["traceSum"]), tuple(o["histogram"]), o["svg"])


@dataclass(frozen=True)
class Trace:
    """The trace of Frobenius at a prime ideal of norm p**f, or None at a bad one.

    On minimal models a bad one has 1, -1 or 0.
    """

    p: int
    f: int
    ideal: str
    good: bool
    trace: int | None

    @staticmethod
    def read(o: Json) -> Trace:
        return Trace(o["p"], o["f"], o["ideal"], o["good"], o["trace"])


@dataclass(frozen=True)
class TableRow:
    """A row of the tables in Charles's paper: a discriminant in table 1, a polynomial in 2."""

    table: int
    discriminant: int | None
    minpoly: str | None
    degree: int
    good: int
    supersingular: int
    ratio: float
    published: float

    @staticmethod
    def read(o: Json) -> TableRow:
        discriminant = int(o["discriminant"]) if "discriminant" in o else None
        counts = (o["degree"], o["good"], o["supersingular"], o["ratio"], o["published"])
        return TableRow(o["table"], discriminant, o.get("minpoly"), *counts)


@dataclass(frozen=True)
class PrimeIdeal:
    """A prime ideal above p, with its exponent in the ideal that was factored."""

    p: int
    e: int
    f: int
    exponent: int
    generators: tuple[str, ...]

    @staticmethod
    def read(o: Json) -> PrimeIdeal:
        exponent = o.get("exponent", o["e"])
        return PrimeIdeal(to_int(o["p"]), o["e"], o["f"], exponent, tuple(o["generators"]))


@dataclass(frozen=True)
class Ideals:
    """The prime factors of an ideal. For a tower, generators are in `absolute_field`."""

    ideals: tuple[PrimeIdeal, ...]
    absolute_field: str | None

    @staticmethod
    def read(o: Json) -> Ideals:
        return Ideals(tuple(map(PrimeIdeal.read, o["ideals"])), o.get("absoluteField"))


@dataclass(frozen=True)
class BadPrime:
    """A prime ideal of a conductor. The `reduction` is split, non-split or additive."""

    p: int
    e: int
    f: int
    generators: tuple[str, ...]
    exponent: int
    kodaira: str
    tamagawa: int
    reduction: str
    discriminant_valuation: int

    @staticmethod
    def read(o: Json) -> BadPrime:
        ideal = (to_int(o["p"]), o["e"], o["f"], tuple(o["generators"]))
        fibre = (o["kodaira"], o["tamagawa"], o["reduction"], o["discriminantValuation"])
        return BadPrime(*ideal, o["exponent"], *fibre)


@dataclass(frozen=True)
class Conductor:
    """The conductor of a curve. For a tower, generators are in `absolute_field`."""

    conductor_norm: int
    primes: tuple[BadPrime, ...]
    absolute_field: str | None

    @staticmethod
    def read(o: Json) -> Conductor:
        primes = tuple(map(BadPrime.read, o["primes"]))
        return Conductor(to_int(o["conductorNorm"]), primes, o.get("absoluteField"))


@dataclass(frozen=True)
class ClassPolynomial:
    """A Hilbert class polynomial. Its coefficients come constant first."""

    discriminant: int
    degree: int
    coefficients: tuple[int, ...] = field(repr=False)

    @staticmethod
    def read(o: Json) -> ClassPolynomial:
        coefficients = tuple(map(to_int, o["coefficients"]))
        return ClassPolynomial(o["discriminant"], o["degree"], coefficients)


@dataclass(frozen=True)
class Failure:
    """A row of a batch that has no answer, with the exception that a single call would raise."""

    row: object
    error: Exception
