import math
import re

import pytest

from random_sites import random_site
from support import CARB, EXAMPLES, FLASHING, LOAD, assess, reviewed, save, site

FUNCTIONS = {"exp": math.exp, "ln": math.log, "log10": math.log10, "sqrt": math.sqrt, "max": max, "min": min}
FUNCTIONS["abs"] = abs


def without_units(numbers):
    named = re.sub(r"(?<=\d) (?:[A-Za-z0-9]+/[A-Za-z]+)", "", numbers.replace(",", ""))
    return named.replace("÷", "/").replace("π", str(math.pi))


def by_hand(numbers):
    """Works a printed line out again from its own text."""
    tokens = re.findall(r"[a-z]\w*|-?[\d.]+(?:e[-+]\d+)?|\S", without_units(numbers))[::-1]

    def chain(signs, part):
        value = part()
        while tokens and tokens[-1] in signs:
            value = signs[tokens.pop()](value, part())
        return value

    def atom():
        token = tokens.pop()
        if token != "(" and token not in FUNCTIONS:
            return float(token)
        values = [tokens.pop() and total() if token in FUNCTIONS else total()]
        while tokens.pop() == ";":
            values.append(total())
        return FUNCTIONS.get(token, float)(*values)

    def product():
        return chain({"×": float.__mul__, "/": float.__truediv__}, lambda: chain({"^": math.pow}, atom))

    def total():
        return chain({"+": float.__add__, "−": float.__sub__}, product)

    return total()


def test_each_printed_line_works_out_to_its_printed_result():
    lines = [
        step
        for seed in range(60)
        for each in reviewed(random_site(seed)).review.working
        for step in each.steps
    ]
    assert len([step for step in lines if step.numbers]) > 500
    for step in (step for step in lines if step.numbers):
        printed = float(re.match(r"-?[\d.]+(e[-+]\d+)?", step.result.replace(",", ""))[0])
        assert by_hand(step.numbers) == pytest.approx(
            printed / (100 if "%" in step.result else 1), rel=0.005, abs=1e-6
        ), step


def test_the_loading_equation_is_shown_in_symbols_then_numbers():
    step = reviewed(site("OK", LOAD)).review.working[0].steps[0]
    assert (step.formula, step.numbers) == (
        "12.46 × S × P × M / (T + T_0)",
        "12.46 × 0.6 × 3.4 × 50 / (70 + 460)",
    )
    assert step.result.startswith("2.398 lb/Mgal")


def test_each_input_says_where_it_came_from(run, tmp_path):
    path = save(tmp_path / "site.yaml", site("OK", FLASHING | {"separator_pressure": "20 psig"}))
    text = " ".join(run("explain", path).out.split())
    assert "throughput = 10,950 bbl/yr [line 12, as 30 bbl/day]" in text
    assert "gas specific gravity = 0.9 [default: Oklahoma DEQ" in text
    assert "separator pressure = 35 psig [corrected by OK-VBE-PRESSURE from 20 psig (line 11)]" in text
    assert "usual range of Vasquez-Beggs" in text


def test_a_missing_input_is_named_where_it_is_needed():
    steps = reviewed(site("OK", LOAD | {"temperature": None})).review.working[0].steps
    assert "needs the liquid temperature" in next(step.result for step in steps if step.name == "voc_tpy")


def test_all_three_of_carbs_readings_are_shown():
    (note,) = reviewed(site("CA", CARB)).review.working[0].notes
    assert re.findall(r"[\d.]+ psia", note) == ["4.148 psia", "4.62 psia", "5.045 psia"]


def test_averaged_results_show_each_run():
    content = site("CA", CARB | {"rvp": None}, county_rvp={"low": 2, "middle": 4.5, "high": 7})
    assert [each.case for each in reviewed(content).review.working] == [
        *("with the RVP at 2 psia", "with the RVP at 4.5 psia", "with the RVP at 7 psia"),
        "averaged by CA-TANK-RVP",
    ]


def test_nothing_is_recorded_unless_it_is_asked_for():
    assert assess(site("OK", LOAD)).review is None


def test_one_source_can_be_chosen(run):
    path = EXAMPLES / "ok/failing.yaml"
    assert "Source LOAD-1" not in run("explain", path, "TANK-1").out
    ran = run("explain", path, "TANK-9")
    assert (ran.code, "TANK-1" in ran.err) == (2, True)
