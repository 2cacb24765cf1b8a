"""A stated input that plays no part is reported, and one that does is not."""

import pytest

from support import CARB, FIXED_ROOF, FLASHING, LOAD, LOADOUT, assess, finding, save, site

MODELED = {
    "id": "T1",
    "kind": "tank",
    "liquid": "crude_oil",
    "storage_method": "modeled",
    "modeled_storage_voc": "2 tpy",
}
FACTOR = LOADOUT | {"throughput": "9,000 bbl/yr"}


@pytest.mark.parametrize(
    ("state", "source", "unused"),
    [
        ("CA", CARB, {"turnover_factor": 0.2}),
        ("CA", CARB, {"voc_fraction": "10%"}),
        ("CA", CARB, {"absorptance": 0.2}),
        ("CO", FACTOR, {"vapor_pressure": 7.1}),
        ("CO", FACTOR, {"vapor_molecular_weight": 54}),
        ("CO", FACTOR, {"temperature": 70}),
        ("TX", LOAD | {"method": "ap42"}, {"emission_factor": "1 lb/Mgal"}),
        ("OK", FLASHING, {"gor": 3}),
        ("OK", FLASHING, {"safety_factor": 2}),
        ("TX", FIXED_ROOF | {"storage_method": "ap42_2006"}, {"roof_absorptance": 0.9}),
        ("TX", MODELED, {"vent_pressure": 1}),
        *((state, MODELED, {"control_efficiency": "95%"}) for state in ("CA", "CO", "OK", "TX")),
        *((state, LOAD, {"control_efficiency": "95%"}) for state in ("CA", "CO", "OK", "TX")),
    ],
)
def test_an_input_that_nothing_reads_is_named(state, source, unused):
    (name,) = unused
    report = assess(site(state, source | unused))
    said = finding(report, "CALC-INPUTS")
    assert (said.status, f"{report.label(name)} (" in said.message) == ("warning", True)


@pytest.mark.parametrize(
    ("state", "source"),
    [
        ("TX", LOAD | {"rvp": 5, "api_gravity": 40, "leak_test": "mact"}),
        ("TX", LOAD | {"control_efficiency": "0%", "control_downtime": "0%"}),
        ("TX", MODELED | {"diameter": 12, "height": 20, "capacity": "400 bbl", "temperature": 70}),
        ("TX", FIXED_ROOF | MODELED),
        ("CA", CARB | {"vapor_molecular_weight": 60}),
    ],
)
def test_an_input_that_describes_or_is_held_against_another_or_is_the_default_is_in_use(state, source):
    assert finding(assess(site(state, source)), "CALC-INPUTS").status == "pass"


def test_the_finding_points_at_the_unused_input(tmp_path):
    path = save(tmp_path / "site.yaml", site("CA", CARB | {"turnover_factor": 0.2}))
    line = finding(assess(path), "CALC-INPUTS").location.line
    assert "turnover_factor" in path.read_text(encoding="utf-8").splitlines()[line - 1]
