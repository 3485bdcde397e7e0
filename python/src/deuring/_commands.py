"""One function for each command.

Numbers may be text, integers, Fractions or Sage's elements. Polynomials may be text, lists with the
constant first, or Sage's. Bad input raises ValueError, giving up raises its subclass LimitError,
and passing `time_limit` seconds raises TimeoutError. A `progress` function is called with the share
of the work that is done. No proven answer depends on the `seed`.
"""
from __future__ import annotations

import json
from typing import Any, Iterator, Mapping, Sequence

from . import _binary, _cells
from ._calls import Json, Progress, Request, command, stream
from ._isogenies import IsogenyClass, QCurve
from ._results import (
    Census,
    Certifiable,
    ClassPolynomial,
    Conductor,
    GaloisImage,
    Ideals,
    PointCount,
    Primality,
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
    error: float | None = None,
    bits: int | None = None,
    paper_interval: Sequence[float] | str | None = None,
    explain: bool = False,
    height: bool = False,
    seed: int | None = None,
    time_limit: float | None = None,
) -> Request[Verdict]:
    """Decides whether a curve over a number field has complex multiplication, and by which order.

    Give the `curve` as five or two coefficients, as text or as a Sage curve; or give `j`, its
    minimal polynomial, or those of A and B. The `field` is Q unless the curve implies another.
    `method` is auto, direct, randomized, frobenius-gcd or galois. `probable` skips the proof.
    The randomized method takes `samples` or `error`, and `bits` or `paper_interval`, which is
    (c, h, epsilon). `explain` gives the verdict its `steps`, and `height` the Weil height of j.

    >>> cm("[1,-1,a,-2*a,a]", "a^2-a-1")
    Verdict(cm=True, discriminant=-15, proven=True, cm_over_base_field=False)
    """
    params = _cells.curve(curve, field, j, minpoly)
    if minpoly_a is not None:
        params.update(_cells.field_alone(field), **{"minpoly-a": _cells.polynomial(minpoly_a)})
    if minpoly_b is not None:
        params["minpoly-b"] = _cells.polynomial(minpoly_b)
    if probable or explain or height:
        params.update(probable=bool(probable), explain=bool(explain), height=bool(height))
    if method is not None or samples is not None or bits is not None:
        params.update(_given(method=method, samples=samples, bits=bits))
    if error is not None:
        params["error"] = _cells.reals([error])
    if paper_interval is not None:
        params["paper-interval"] = _cells.reals(paper_interval)
    return Request("cm", params, Verdict.read, seed, time_limit)


@command
def verify(
    verdict: Verdict | IsogenyClass | QCurve | Primality | Certifiable | Mapping[str, Any] | str,
    *,
    seed: int | None = None,
    time_limit: float | None = None,
) -> Request[Verification]:
    """Checks the certificate of a verdict, of its `json`, or of a line from `deuring cm --json`.

    The answers of `isogenies` and `qcurve` are checked in the same way, as are those of `prime`,
    those with `certify=True`, and the text of a certificate from PARI or Primo.

    >>> verify(cm(j=-3375)).valid
    True
    """
    if isinstance(verdict, str):
        stated = json.loads(verdict) if verdict.lstrip().startswith("{") else {"proof": verdict}
    else:
        stated = verdict if isinstance(verdict, Mapping) else verdict.json
    return Request("verify", dict(stated), Verification.read, seed, time_limit)


@command
def prime(
    n: object,
    *,
    export: str | None = None,
    seed: int | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Request[Primality]:
    """Decides, with a proof, whether a number is prime. `export` is pari or primo.

    >>> proof = prime(2**255 - 19)
    >>> proof.prime, verify(proof).valid
    (True, True)
    """
    return Request("prime", _given(n=n, export=export), Primality.read, seed, time_limit, progress)


@command
def galois(
    curve: object = None,
    field: object = None,
    *,
    ell: object,
    j: object = None,
    minpoly: object = None,
    seed: int | None = None,
    time_limit: float | None = None,
) -> Request[GaloisImage]:
    """Decides whether the Galois image modulo the prime `ell` is solvable. See `cm` for the curve.

    >>> galois([0, -1, 1, 0, 0], ell=5).solvable
    True
    """
    params = {**_cells.curve(curve, field, j, minpoly), **_given(ell=ell)}
    return Request("galois", params, GaloisImage.read, seed, time_limit)


@command
def conductor(
    curve: object = None,
    field: object = None,
    *,
    j: object = None,
    minpoly: object = None,
    effort: int | None = None,
    seed: int | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Request[Conductor]:
    """Finds the conductor of a curve, and how it reduces at each bad prime. Any model serves.

    >>> [(prime.p, prime.kodaira) for prime in conductor([0, -1, 1, -10, -20]).primes]
    [(11, 'I5')]
    """
    params = {**_cells.curve(curve, field, j, minpoly), **_given(effort=effort)}
    return Request("conductor", params, Conductor.read, seed, time_limit, progress)


@command
def count(
    curve: object,
    p: object = None,
    modulus: object = None,
    *,
    method: str | None = None,
    certify: bool = False,
    effort: int | None = None,
    seed: int | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Request[PointCount]:
    """Counts the points of a curve over a finite field.

    The `curve` is five or two coefficients, text, a name such as "secp256k1", or a Sage curve. `p`
    is a prime, a prime power or a Sage field, and `modulus` fixes the generator of an extension.
    Over F_{2^m}, write bit patterns as text. `method` is auto, bsgs, schoof, sea or padic.
    `certify` adds a certificate of the order, for which more `effort` factors harder numbers.

    >>> count([1, "0x21", 0, 0, "0x53"], p=2, modulus=0x11b).order
    266
    """
    params = _cells.finite_curve(curve, p, modulus)
    if method is not None or certify:
        params.update(_given(method=method, effort=effort), certify=bool(certify))
    read = _binary.guarded(PointCount.read, curve)
    return Request("count", params, read, seed, time_limit, progress)


@command
def census(
    curve: object = None,
    field: object = None,
    *,
    bound: object,
    start: object = 0,
    minimal: bool = False,
    count_points: bool = False,
    j: object = None,
    minpoly: object = None,
    seed: int | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Request[Census]:
    """Counts the good and the supersingular prime ideals with start <= norm <= bound.

    With `minimal`, each is judged on a model that is minimal there. With `count_points`, points
    are counted even if the curve has CM.

    >>> census(j=-3375, bound=1e4).ideals
    1229
    """
    params = {**_cells.curve(curve, field, j, minpoly), "svg": True}
    params.update(_sweep(start, bound, minimal, count_points))
    return Request("census", params, Census.read, seed, time_limit, progress)


def traces(
    curve: object = None,
    field: object = None,
    *,
    bound: object,
    start: object = 0,
    minimal: bool = False,
    count_points: bool = False,
    j: object = None,
    minpoly: object = None,
    seed: int | None = None,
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
    params = _cells.curve(curve, field, j, minpoly)
    params.update(_sweep(start, bound, minimal, count_points))
    return stream(Request("traces", params, Trace.read, seed, time_limit))


def tables(*, seed: int | None = None, time_limit: float | None = None) -> tuple[TableRow, ...]:
    """Computes both tables of the appendix of Charles's paper, beside the published ratios."""
    return tuple(stream(Request("tables", {}, TableRow.read, seed, time_limit)))


@command
def decompose(
    prime: object, field: object, *, seed: int | None = None, time_limit: float | None = None
) -> Request[Ideals]:
    """Lists the prime ideals above a prime number.

    >>> [(ideal.e, ideal.f) for ideal in decompose(2, "a^2+1").ideals]
    [(2, 1)]
    """
    params = {**_cells.field_alone(field), **_given(prime=prime)}
    return Request("decompose", params, Ideals.read, seed, time_limit)


@command
def ideal(
    generators: object,
    field: object = None,
    *,
    effort: int | None = None,
    seed: int | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Request[Ideals]:
    """Factors the fractional ideal of one element or a list. More `effort` factors harder norms.

    >>> [(factor.p, factor.exponent) for factor in ideal([6, "2+2*a"], "a^2+5").ideals]
    [(2, 2), (3, 1)]
    """
    params = {**_cells.over_number_field("generators", generators, field), **_given(effort=effort)}
    return Request("ideal", params, Ideals.read, seed, time_limit, progress)


@command
def classpoly(
    discriminant: object,
    mod: object = None,
    *,
    seed: int | None = None,
    time_limit: float | None = None,
) -> Request[ClassPolynomial]:
    """Computes the Hilbert class polynomial of an imaginary quadratic order, perhaps modulo `mod`.

    >>> classpoly(-15).coefficients
    (-121287375, 191025, 1)
    """
    params = _given(discriminant=discriminant, mod=mod)
    return Request("classpoly", params, ClassPolynomial.read, seed, time_limit)


def _given(**values: object) -> Json:
    return {name: _cells.number(value) for name, value in values.items() if value is not None}


def _sweep(start: object, bound: object, minimal: bool, count_points: bool) -> Json:
    norms = {"from": _cells.bound(start), "bound": _cells.bound(bound)}
    return {**norms, "minimal": bool(minimal), "count-points": bool(count_points)}
