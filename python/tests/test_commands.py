import dataclasses
import doctest
import inspect
import itertools
import json
import re
import subprocess
from fractions import Fraction

import pytest

import deuring
from deuring import _batch, _commands, _curves, _digits, _java


@pytest.mark.parametrize("module", [deuring, _commands, _curves, _batch])
def test_the_examples_in_the_docstrings(module):
    outcome = doctest.testmod(module)
    assert outcome.attempted > 0 and outcome.failed == 0


def test_each_command_has_a_function():
    usage = subprocess.run([*_java.command()[:-2], "--help"], capture_output=True, text=True).stdout
    commands = set(re.findall(r"^  (\w+) ", usage.split("Commands:")[1], re.MULTILINE)) - {"serve"}
    assert "cm" in commands and commands <= set(deuring.__all__)
    assert all(getattr(deuring, name).__doc__ for name in commands)
    assert inspect.signature(deuring.cm).return_annotation == "Verdict"


@pytest.mark.parametrize(
    "arguments",
    [
        {"curve": (Fraction(-35, 16), Fraction(98, 64))},
        {"curve": "y^2 = x^3 - 35x + 98"},
        {"curve": [[-35, 0], [98, 0]], "field": [1, 0, 1]},
        {"j": "-15^3", "method": "direct"},
        {"minpoly": [3375, 1]},
        {"minpoly_a": "x+35", "minpoly_b": [-98, 1]},
    ],
)
def test_each_way_to_give_a_curve(arguments):
    verdict = deuring.cm(**arguments)
    assert (verdict.cm, verdict.discriminant, verdict.proven) == (True, -7, True)
    assert deuring.verify(json.dumps(verdict.json))


def test_results_are_frozen_and_a_verdict_is_no_truth_value():
    verdict = deuring.cm([1, 1])
    assert verdict.certificate["kind"] == "frobenius-fields" and verdict.method == "auto"
    assert len({verdict, deuring.cm([1, 1])}) == 1
    with pytest.raises(dataclasses.FrozenInstanceError):
        verdict.cm = True
    with pytest.raises(TypeError):
        bool(verdict)


def test_a_forged_verdict_is_rejected():
    checked = deuring.verify({**deuring.cm(j=0).json, "j": "1"})
    assert not checked and checked.reason


@pytest.mark.parametrize(
    "call, cause",
    [
        (lambda: deuring.cm([0, 0]), "the curve is singular"),
        (lambda: deuring.cm([0.5, 1]), "not exact"),
        (lambda: deuring.cm(["1,2", 3, 4, 5]), "separator"),
        (lambda: deuring.cm([1, 1], j=0), "more than one curve"),
        (lambda: deuring.cm(minpoly="x", field="a^2+1"), "leave out field"),
        (lambda: deuring.cm(j=0, method="guess"), "method must be"),
        (lambda: deuring.count([1, 1], p=91), "91 is not prime"),
        (lambda: deuring.count([1, 0x21, 0, 0, 0x53], p=2, modulus=0x11B), "text '0x21', or as 1"),
        (lambda: deuring.traces([0, 0], bound=9), "singular"),
        (lambda: deuring.census(j=0, bound=1.5), "not exact"),
    ],
)
def test_bad_input_is_a_value_error(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_a_long_decimal_in_a_binary_field_warns():
    with pytest.warns(UserWarning, match="hexadecimal"):
        deuring.count("[1,0,0,0,257]", p=2, modulus="0x25")


@pytest.mark.parametrize("digits", [599, 600, 601, 1201, 20_000])
def test_integers_of_any_length(digits):
    for n, text in [(10**digits, "1" + "0" * digits), (1 - 10**digits, "-" + "9" * digits)]:
        assert _digits.to_text(n) == text and _digits.to_int(text) == n
    assert deuring.cm([-35 * 10 ** (2 * digits), 98 * 10 ** (3 * digits)]).discriminant == -7


def test_a_result_past_pythons_limit():
    modulus = 10**5000 + 1
    assert deuring.classpoly(-4, modulus).coefficients == (modulus - 1728, 1)


def test_a_census_draws_itself():
    census = deuring.census(j=0, start=5, bound=1000)
    assert census.good == sum(census.histogram) == 166
    assert census._repr_svg_().startswith("<svg")


def test_tables():
    rows = deuring.tables()
    assert len(rows) == 17 and rows[0].discriminant == -212
    assert all(abs(row.ratio - row.published) < 1e-4 for row in rows)


def test_a_batch_keeps_its_order_and_yields_failures():
    rows = [[0, 0] if b % 50 == 0 else None if b == 7 else [0, b] for b in range(1000)]
    results = list(deuring.batch(deuring.count, rows, p=1009))
    assert [r.row for r in results if isinstance(r, deuring.Failure)] == [
        row for row in rows if row in ([0, 0], None)
    ]
    assert results[1:7] == [deuring.count(row, p=1009) for row in rows[1:7]]
    assert results[999] == deuring.count([0, 999], p=1009)
    assert isinstance(results[0].error, ValueError)


def test_a_batch_takes_an_endless_iterable():
    results = deuring.batch(deuring.cm, ({"j": j} for j in itertools.count()))
    with_cm = (result.discriminant for result in results if result.cm)
    assert list(itertools.islice(with_cm, 3)) == [-3, -4, -8]


def test_a_batch_answers_what_came_before_its_input_broke():
    results = deuring.batch(deuring.cm, ([0, 1 + 1 // (40 - i)] for i in range(50)))
    assert len(list(itertools.islice(results, 40))) == 40
    with pytest.raises(ZeroDivisionError):
        next(results)


def test_a_row_past_its_time_limit_fails_alone():
    rows = [{"bound": 1e15, "time_limit": 0.2}, {"bound": 50}]
    slow, quick = deuring.batch(deuring.census, rows, j=0)
    assert isinstance(slow.error, TimeoutError) and quick.ideals == 15
