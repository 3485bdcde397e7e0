"""Complex multiplication tests and point counting for elliptic curves, with proofs.

The work is done by one Java process, which starts on first use and ends with the interpreter.

>>> import deuring
>>> deuring.cm([1, -1, 0, -2, -1]).discriminant
-7
>>> deuring.count([3, 8], p=211).order
204
"""
from ._batch import batch
from ._commands import (
    census,
    classpoly,
    cm,
    conductor,
    count,
    decompose,
    galois,
    ideal,
    prime,
    tables,
    traces,
    verify,
)
from ._curves import BuiltCurve, FoundCurve, Inspection, construct, inspect, search
from ._errors import EffortLimitError, LimitError, MemoryLimitError, ServerError, SizeLimitError
from ._isogenies import (
    IsogenousCurve,
    Isogeny,
    IsogenyClass,
    QCurve,
    SingularModuli,
    SingularModulus,
    Torsion,
    isogenies,
    qcurve,
    singular_moduli,
    torsion,
)
from ._results import (
    BadPrime,
    Census,
    ClassPolynomial,
    Conductor,
    Failure,
    GaloisImage,
    Ideals,
    PointCount,
    Primality,
    PrimeIdeal,
    TableRow,
    Trace,
    Verdict,
    Verification,
)
from ._server import shutdown

__all__ = [
    "BadPrime",
    "BuiltCurve",
    "Census",
    "ClassPolynomial",
    "Conductor",
    "EffortLimitError",
    "Failure",
    "FoundCurve",
    "GaloisImage",
    "Ideals",
    "Inspection",
    "IsogenousCurve",
    "Isogeny",
    "IsogenyClass",
    "LimitError",
    "MemoryLimitError",
    "PointCount",
    "Primality",
    "PrimeIdeal",
    "QCurve",
    "ServerError",
    "SingularModuli",
    "SingularModulus",
    "SizeLimitError",
    "TableRow",
    "Torsion",
    "Trace",
    "Verdict",
    "Verification",
    "batch",
    "census",
    "classpoly",
    "cm",
    "conductor",
    "construct",
    "count",
    "decompose",
    "galois",
    "ideal",
    "inspect",
    "isogenies",
    "prime",
    "qcurve",
    "search",
    "shutdown",
    "singular_moduli",
    "tables",
    "torsion",
    "traces",
    "verify",
]
