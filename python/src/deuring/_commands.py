"""One function for each command.

Numbers may be text, integers, Fractions or Sage's elements. Polynomials may be text, lists with the
constant first, or Sage's. Bad input raises ValueError, and passing `time_limit` seconds raises
TimeoutError. A `progress` function is called with the share of the work that is done.
"""
from __future__ import annotations

import json
from typing import Any, Iterator, Mapping

from . import _cells
from ._calls import Json, Progress, Request, command, stream
from ._results import (
    Census,
    ClassPolynomial,
    Conductor,
    GaloisImage,
    Ideals,
    PointCount,
    TableRow,
    Trace,
    Verdict,
    Verification,
)


@command
def cm(
    curve: object = None,
    field: object = None,
    *,
    j: object = None,
    minpoly: object = None,
    minpoly_a: object = None,
    minpoly_b: object = None,
    method: str | None = None,
    probable: bool = False,
    samples: int | None = None,
    seed: int | None = None,
    time_limit: float | None = None,
) -> Request[Verdict]:
    """Decides whether a curve over a number field has complex multiplication, and by which order.

    Give the `curve` as five or two coefficients, as text or as a Sage curve; or give `j`, its
    minimal polynomial, or those of A and B. The `field` is Q unless the curve implies another.
    `method` is auto, direct, randomized, frobenius-gcd or galois. `probable` skips the proof.

    >>> cm("[1,-1,a,-2*a,a]", "a^2-a-1")
    Verdict(cm=True, discriminant=-15, proven=True, cm_over_base_field=False)
    """
    params = _cells.curve(curve, field, j, minpoly)
    if minpoly_a is not None:
        params.update(_cells.field_alone(field), **{"minpoly-a": _cells.polynomial(minpoly_a)})
    if minpoly_b is not None:
        params["minpoly-b"] = _cells.polynomial(minpoly_b)
    if probable:
        params["probable"] = True
    if method is not None or samples is not None or seed is not None:
        params.update(_given(method=method, samples=samples, seed=seed))
    return Request("cm", params, Verdict.read, time_limit)


@command
def verify(
    verdict: Verdict | Mapping[str, Any] | str, *, time_limit: float | None = None
) -> Request[Verification]:
    """Checks the certificate of a verdict, of its `json`, or of a line from `deuring cm --json`.

    >>> verify(cm(j=-3375)).valid
    True
    """
    stated = verdict.json if isinstance(verdict, Verdict) else verdict
    params = dict(json.loads(stated) if isinstance(stated, str) else stated)
    return Request("verify", params, Verification.read, time_limit)


@command
def galois(
    curve: object = None,
    field: object = None,
    *,
    ell: object,
    j: object = None,
    minpoly: object = None,
    time_limit: float | None = None,
) -> Request[GaloisImage]:
    """Decides whether the Galois image modulo the prime `ell` is solvable. See `cm` for the curve.

    >>> galois([0, -1, 1, 0, 0], ell=5).solvable
    True
    """
    params = {**_cells.curve(curve, field, j, minpoly), **_given(ell=ell)}
    return Request("galois", params, GaloisImage.read, time_limit)


@command
def conductor(
    curve: object = None,
    field: object = None,
    *,
    j: object = None,
    minpoly: object = None,
    effort: int | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Request[Conductor]:
    """Finds the conductor of a curve, and how it reduces at each bad prime. Any model serves.

    >>> [(prime.p, prime.kodaira) for prime in conductor([0, -1, 1, -10, -20]).primes]
    [(11, 'I5')]
    """
    params = {**_cells.curve(curve, field, j, minpoly), **_given(effort=effort)}
    return Request("conductor", params, Conductor.read, time_limit, progress)


@command
def count(
    curve: object,
    p: object = None,
    modulus: object = None,
    *,
    method: str | None = None,
    seed: int | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Request[PointCount]:
    """Counts the points of a curve over a finite field.

    The `curve` is five or two coefficients, text, a name such as "secp256k1", or a Sage curve. `p`
    is a prime, a prime power or a Sage field, and `modulus` fixes the generator of an extension.
    Over F_{2^m}, write bit patterns as text. `method` is auto, bsgs, schoof, sea or padic.

    >>> count([1, "0x21", 0, 0, "0x53"], p=2, modulus=0x11b).order
    266
    """
    params = _cells.finite_curve(curve, p, modulus)
    if method is not None or seed is not None:
        params.update(_given(method=method, seed=seed))
    return Request("count", params, PointCount.read, time_limit, progress)


@command
def census(
    curve: object = None,
    field: object = None,
    *,
    bound: object,
    start: object = 0,
    minimal: bool = False,
    j: object = None,
    minpoly: object = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Request[Census]:
    """Counts the good and the supersingular prime ideals with start <= norm <= bound.

    With `minimal`, each is judged on a model that is minimal there.

    >>> census(j=-3375, bound=1e4).ideals
    1229
    """
    params = {**_cells.curve(curve, field, j, minpoly), **_norms(start, bound)}
    params.update(minimal=bool(minimal), svg=True)
    return Request("census", params, Census.read, time_limit, progress)


def traces(
    curve: object = None,
    field: object = None,
    *,
    bound: object,
    start: object = 0,
    minimal: bool = False,
    j: object = None,
    minpoly: object = None,
    time_limit: float | None = None,
) -> Iterator[Trace]:
    """Yields the trace of Frobenius at each prime ideal with start <= norm <= bound, by rising p.

    The work stays only a little ahead of the reader, and stops when the iterator is dropped.
    With `minimal`, the traces are the coefficients of the L-function, at bad ideals too.

    >>> [t.trace for t in traces([0, -1, 1, 0, 0], bound=13)]
    [-2, -1, 1, -2, None, 4]
    >>> [t.trace for t in traces([0, -1, 1, 0, 0], bound=13, minimal=True)]
    [-2, -1, 1, -2, 1, 4]
    """
    params = {**_cells.curve(curve, field, j, minpoly), **_norms(start, bound)}
    params.update(minimal=bool(minimal))
    return stream(Request("traces", params, Trace.read, time_limit))


def tables() -> tuple[TableRow, ...]:
    """Computes both tables of the appendix of Charles's paper, beside the published ratios."""
    return tuple(stream(Request("tables", {}, TableRow.read)))


@command
def decompose(prime: object, field: object, *, time_limit: float | None = None) -> Request[Ideals]:
    """Lists the prime ideals above a prime number.

    >>> [(ideal.e, ideal.f) for ideal in decompose(2, "a^2+1").ideals]
    [(2, 1)]
    """
    params = {**_cells.field_alone(field), **_given(prime=prime)}
    return Request("decompose", params, Ideals.read, time_limit)


@command
def ideal(
    generators: object,
    field: object = None,
    *,
    effort: int | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Request[Ideals]:
    """Factors the fractional ideal of one element or a list. More `effort` factors harder norms.

    >>> [(factor.p, factor.exponent) for factor in ideal([6, "2+2*a"], "a^2+5").ideals]
    [(2, 2), (3, 1)]
    """
    params = {**_cells.over_number_field("generators", generators, field), **_given(effort=effort)}
    return Request("ideal", params, Ideals.read, time_limit, progress)


@command
def classpoly(
    discriminant: object, mod: object = None, *, time_limit: float | None = None
) -> Request[ClassPolynomial]:
    """Computes the Hilbert class polynomial of an imaginary quadratic order, perhaps modulo `mod`.

    >>> classpoly(-15).coefficients
    (-121287375, 191025, 1)
    """
    params = _given(discriminant=discriminant, mod=mod)
    return Request("classpoly", params, ClassPolynomial.read, time_limit)


def _given(**values: object) -> Json:
    return {name: _cells.number(value) for name, value in values.items() if value is not None}


def _norms(start: object, bound: object) -> Json:
    return {"from": _cells.bound(start), "bound": _cells.bound(bound)}
