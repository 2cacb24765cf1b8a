"""Which of a station's two sets of weather is used. The losses are worked by hand for `FIXED_ROOF`."""

import pytest
import yaml

from permitlint.rulebook.library import open_library
from support import FIXED_ROOF, LOAD, assess, finding, site

STATIONS = open_library().vocabulary.fields["weather_station"].type.choices
WEATHER = ("ambient_max_temperature", "ambient_min_temperature", "insolation", "site_pressure")
DENVER = FIXED_ROOF | {"weather_station": "Denver"}
VASQUEZ_BEGGS = {"flash_method": "vasquez_beggs", "separator_pressure": "40 psig"}


def assumed(source, state="TX"):
    return {each.field: each for each in assess(site(state, source)).sources[0].assumptions}


@pytest.mark.parametrize(
    ("station", "breathing", "working"),
    [("Denver", 397.98, 1605.5), ("Houston", 372.52, 2233.2), ("Lubbock", 470.08, 1936.5)],
)
def test_the_2020_edition_takes_its_own_weather(station, breathing, working):
    figures = assess(site("TX", FIXED_ROOF | {"weather_station": station})).sources[0].as_submitted
    assert (figures["breathing_lb_yr"], figures["working_lb_yr"]) == pytest.approx((breathing, working), 1e-4)


@pytest.mark.parametrize(
    ("edition", "station", "high", "basis"),
    [
        ("ap42_2020", "Denver", "63.5 °F", "U.S. EPA, AP-42"),
        ("ap42_2006", "Denver", "64.18 °F", "U.S. EPA, TANKS"),
        ("ap42_2020", "Lubbock", "73.9 °F", "U.S. EPA, AP-42"),
        ("ap42_2006", "Lubbock", "73.9 °F", "The station has only the 2020 edition's weather"),
        ("ap42_2020", "OKC", "71.06 °F", "The station has only the older weather"),
        ("ap42_2006", "OKC", "71.06 °F", "U.S. EPA, TANKS"),
    ],
)
def test_a_station_with_one_set_uses_it_and_says_so(edition, station, high, basis):
    assumptions = assumed(FIXED_ROOF | {"storage_method": edition, "weather_station": station})
    assert assumptions["ambient_max_temperature"].value == high
    assert all(assumptions[name].basis.startswith(basis) for name in WEATHER)


@pytest.mark.parametrize(("station", "high"), [("Amarillo", "70.54 °F"), ("Lubbock", "73.9 °F")])
def test_a_loadout_keeps_the_older_weather_where_there_is_any(station, high):
    load = LOAD | {"temperature": None, "color": "white", "weather_station": station}
    assert assumed(load, "OK")["ambient_max_temperature"].value == high


def test_every_station_has_weather_under_every_method(tmp_path):
    rule = {
        "id": "ACME-1",
        "title": "The weather is known",
        "cite": {"judgement": "company policy"},
        "level": "fail",
        "applies_to": ["loading", "tank"],
        "let": {"mean_2020": "(daily_highs_2020[weather_station] + daily_lows_2020[weather_station]) / 2"},
        "require": [
            "abs(ambient_temperature - mean_2020) < 2 F",
            "if kind == tank then known(insolation) and known(site_pressure) else true",
        ],
        "message": "Broken.",
        "fix": "Mend it.",
    }
    (tmp_path / "own.yaml").write_text(yaml.safe_dump({"rules": [rule]}), encoding="utf-8")
    bases = [LOAD, *(FIXED_ROOF | {"storage_method": each} for each in ("ap42_2020", "ap42_2006", "modeled"))]
    sources = [
        base | {"id": f"{station}-{number}", "weather_station": station}
        for station in STATIONS.values
        for number, base in enumerate(bases)
    ]
    report = assess(site("TX", *sources), rules=tmp_path / "own.yaml")
    assert [each.status for each in report.findings if each.rule == "ACME-1"] == ["pass"] * 38 * 4


@pytest.mark.parametrize(
    ("text", "station"),
    [
        ("Midland, TX", "midland"),
        ("Midland Texas", "midland"),
        ("Dallas-Fort Worth, TX", "dallas_fort_worth"),
        ("Los Angeles AP, California", "los_angeles"),
        ("Oklahoma City, Oklahoma", "oklahoma_city"),
        ("Midland, CO", None),
    ],
)
def test_a_station_may_carry_its_state(text, station):
    assert STATIONS.find(text) == station


def test_a_figure_worked_on_the_older_weather_agrees():
    found = finding(assess(site("TX", DENVER | {"reported": {"breathing_lb_yr": 428.8}})), "CALC-REPORTED")
    assert (found.status, "the older weather" in found.message) == ("pass", True)


@pytest.mark.parametrize(
    ("roof", "worked_with", "forms"), [(None, 0.17, "full temperature"), (0.17, None, "short temperature")]
)
def test_the_older_weather_agrees_in_the_other_forms_too(roof, worked_with, forms):
    older = dict(zip(WEATHER, (64.18, 36.24, 1568.6, 12.122), strict=True))
    figures = assess(site("TX", DENVER | older | {"roof_absorptance": worked_with})).sources[0].as_submitted
    tank = DENVER | {"roof_absorptance": roof, "reported": {"breathing_lb_yr": figures["breathing_lb_yr"]}}
    found = finding(assess(site("TX", tank)), "CALC-REPORTED")
    assert found.status == "pass"
    assert f"the older weather and the 2020 edition's {forms}" in found.message


@pytest.mark.parametrize(
    ("change", "pressure"),
    [({}, "11 psia"), ({"underground": True}, "11 psia"), (VASQUEZ_BEGGS, "12.08 psia")],
)
def test_a_stated_atmosphere_is_the_sites_except_beside_vasquez_beggs(change, pressure):
    assert assumed(DENVER | {"atmospheric_pressure": 11} | change)["site_pressure"].value == pressure
