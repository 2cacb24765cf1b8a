"""Submissions and shortcuts that the tests share."""

from pathlib import Path

import yaml

import permitlint
from permitlint.model.review import Detail
from permitlint.run.checking import Checker, Settings
from permitlint.run.discovery import Input

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"

#: TCEQ's annual case: 12.46 * 0.6 * 3.4 * 50 / 530 = 2.398 lb/Mgal, and 6.594 tpy.
LOAD = {
    "id": "L1",
    "kind": "loading",
    "liquid": "crude_oil",
    "fill": "submerged",
    "throughput": "5,500,000 gal/yr",
    "temperature": "70 F",
    "vapor_pressure": "3.4 psia",
    "vapor_molecular_weight": 50,
}
#: At Oklahoma's defaults each barrel a day flashes 0.8575 tpy.
FLASHING = {
    "id": "T1",
    "kind": "tank",
    "liquid": "crude_oil",
    "flash_method": "vasquez_beggs",
    "separator_pressure": "35 psig",
    "throughput": "30 bbl/day",
}
LOADOUT = {"id": "L1", "kind": "loading", "liquid": "condensate", "fill": "submerged"}
#: CARB's sample tank.
CARB = {
    "id": "T1",
    "kind": "tank",
    "liquid": "crude_oil",
    "tank_type": "internal_floating_roof",
    "color": "green",
    "paint_condition": "good",
    "diameter": "100 ft",
    "capacity": "70,000 bbl",
    "min_level": "10 ft",
    "max_level": "40 ft",
    "throughput": "825,000 bbl/yr",
    "temperature": "95 F",
    "rvp": 4.5,
}
#: A 400 bbl crude tank. By the 2020 edition it breathes 378.0 lb/yr and works 1,896.
FIXED_ROOF = {
    "id": "T1",
    "kind": "tank",
    "storage_method": "ap42_2020",
    "liquid": "crude_oil",
    "diameter": "12 ft",
    "height": "20 ft",
    "absorptance": 0.17,
    "weather_station": "Oklahoma City",
    "rvp": 5,
    "vapor_molecular_weight": 50,
    "throughput": "100 bbl/day",
}


def site(state, *sources, application=None, **facility):
    return {
        "facility": {"name": "Test site", "jurisdiction": state, **facility},
        "application": {"date": "2026-03-02", **(application or {})},
        "sources": list(sources),
    }


def assess(submission, **options):
    """The one submission's report."""
    report = permitlint.check(submission, **options)
    assert not report.errors, [str(error) for error in report.errors]
    (only,) = report.submissions
    return only


def reviewed(content):
    """With its headroom and working."""
    (report,) = Checker(Settings(detail=Detail.ALL)).check(Input("site", content))
    return report


def finding(report, rule):
    (only,) = (each for each in report.findings if each.rule == rule)
    return only


def refusals(submission, **options):
    return [error.message for error in permitlint.check(submission, **options).errors]


def save(path, submission):
    path.write_text(yaml.safe_dump(submission, sort_keys=False), encoding="utf-8")
    return path


def substance(report):
    """What must not depend on how a submission was written down: no paths, lines or digests."""

    def rounded(figures):
        return {name: value and float(f"{value:.9g}") for name, value in figures.items()}

    return {
        "verdict": report.verdict,
        "sources": {
            each.id: (rounded(each.as_submitted), rounded(each.per_rules)) for each in report.sources
        },
        "totals": rounded(report.totals.per_rules),
        "findings": sorted(
            (each.rule, each.source or "", each.status, each.missing) for each in report.findings
        ),
    }
