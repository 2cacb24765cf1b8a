"""A state rule cites our own judgement only in the circumstances that it governs."""

import pytest

from support import LOAD, LOADOUT, assess, finding, site

FLARED = LOAD | {"control_efficiency": "99%", "leak_test": "mact"}
BUSY = LOADOUT | {"throughput": "100,000 bbl/yr", "from_controlled_tanks": True}
GP07 = {"permit": "gp07"}
CASES = {
    "OK-LOAD-VOC-85": (
        site("OK", LOAD | {"voc_fraction": "80%"}, type="wellhead", status="operating"),
        site("OK", LOAD | {"voc_fraction": "80%"}, type="wellhead", status="new"),
        "not yet built",
    ),
    "TX-FLARE-EFFICIENCY": (
        site("TX", FLARED | {"control_device": "flare"}),
        site("TX", FLARED | {"control_device": "enclosed_combustor"}),
        "an enclosed combustor as a flare",
    ),
    "TX-LOAD-95F": (
        site("TX", LOAD | {"max_temperature": "90 F", "max_operating_temperature": "110 F"}),
        site("TX", LOAD | {"max_temperature": "100 F", "max_operating_temperature": "110 F"}),
        "words as a recommendation",
    ),
    "CO-LOADOUT-CONTROL": (
        site("CO", BUSY, type="wellhead"),
        site("CO", BUSY, type="tank_battery"),
        "a tank battery counts",
    ),
    "CO-GP07-CAP-OZONE": (
        site("CO", BUSY, application=GP07, ozone_area="severe"),
        site("CO", BUSY, application=GP07, ozone_area="extreme"),
        "an extreme area",
    ),
}


@pytest.mark.parametrize("rule", CASES)
def test_only_the_failure_that_rests_on_our_judgement_cites_it(rule):
    *sites, words = CASES[rule]
    theirs, ours = (finding(assess(each), rule) for each in sites)
    assert theirs.status == ours.status == "fail"
    assert "judgement" not in theirs.citation
    assert words in ours.citation
