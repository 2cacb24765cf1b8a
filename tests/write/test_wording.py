import pytest

from permitlint.model.problems import NOWHERE, Problem
from permitlint.model.report import Summary, Totals, Verdict
from permitlint.model.review import Headroom
from permitlint.write import gathering, phrases
from support import LOAD, assess, site


@pytest.mark.parametrize(
    ("sources", "at_limit", "said"),
    [
        (("T1",), 1250.0, "Reached at 1,250 bbl/yr, 25% above the present 1,000 bbl/yr."),
        (("T1",), 1000.0, "Reached at 1,000 bbl/yr, which is the present 1,000 bbl/yr."),
        (("L1", "T1"), 600.0, "Reached at 600 bbl/yr for the 2 sources together, 40% below the present"),
    ],
)
def test_headroom_gives_the_growth_and_says_when_throughputs_are_added(sources, at_limit, said):
    limit = Headroom("RULE", "VOC", sources, "tpy", 4.0, 5.0, False, 1000.0, at_limit, "")
    assert phrases.reach(limit).startswith(said)


@pytest.mark.parametrize(("uncollected", "stack", "shown"), [(3.0, 2.0, 2), (2.0, 3.0, 2), (5.0, 0.0, 0)])
def test_the_stack_and_uncollected_rows_come_together(uncollected, stack, shown):
    figures = {
        "flash_voc_tpy": 3.0,
        "uncollected_voc_tpy": uncollected,
        "stack_voc_tpy": stack,
        "voc_tpy": 5.0,
    }
    assert len(gathering.telling_rows(assess(site("TX", LOAD)), Totals({}, figures, figures))) == 2 + shown


def test_the_overall_line_counts_facilities_apart_from_errors():
    verdicts = {Verdict.WARNING: 500, Verdict.FAIL: 1, Verdict.INCOMPLETE: 2, Verdict.PASS: 3}
    summary = Summary(None, verdicts, (Problem("a.csv", NOWHERE, "Bad."),), ())
    assert phrases.tally(summary) == (
        "506 facilities checked: 1 failed, 2 incomplete, 500 with warnings and 3 passed; 1 error in the input"
    )
