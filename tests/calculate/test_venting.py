"""Leaks, controllers, vents, dehydrators, vapor shares and floating roofs, with figures worked by hand."""

import jsonschema
import pytest

from permitlint.read.binding.json_schema import submission_schema
from starter_sheets import LIBRARY, fill, opened
from support import (
    CONTROLLER,
    DEHYDRATOR,
    EXAMPLES,
    FLOATING_ROOF,
    GAS,
    LEAKS,
    LOAD,
    MODELED,
    PIGGING,
    WHOLE_SITES,
    assess,
    finding,
    refusals,
    site,
    substance,
)
from tables import delimited, rows_of

FLARE = {"id": "F1", "kind": "flare", "control_efficiency": "98%"}
SOUR = MODELED | {
    "flash_voc_fraction": "61%",
    "flash_h2s_fraction": "1%",
    "voc_fraction": "55%",
    "h2s_fraction": "2%",
}
EVERY = (LEAKS, CONTROLLER, PIGGING, DEHYDRATOR, FLOATING_ROOF, SOUR | {"id": "T2"})


def report_of(*sources, **facility):
    return assess(site("OK", *sources, **({"gas_analysis": GAS} | facility)))


def figures(*sources, **facility):
    return report_of(*sources, **facility).sources[0].per_rules


@pytest.mark.parametrize(
    ("source", "result", "figure"),
    [
        (LEAKS, "voc_tpy", 2.636),
        (LEAKS, "methane_tpy", 1.1906 * 57.81 / 22.834),
        (LEAKS | {"leak_reductions": {"gas": {"valves": "75%"}}}, "voc_tpy", 1.1906 / 4 + 1.4454),
        (
            LEAKS | {"leak_factors": {"gas": {"valves": "0.009 kg/hr/component"}}},
            "voc_tpy",
            2 * 1.1906 + 1.4454,
        ),
        (CONTROLLER | {"count": 6, "hours": 4380}, "voc_tpy", 3 * 0.76019),
        (CONTROLLER | {"count": 6, "hours": 4380}, "pte_voc_tpy", 6 * 0.76019),
        (PIGGING, "voc_lb_hr", 365.3 * 0.012856),
        (PIGGING | {"events": "52/yr", "vessel_volume": "2.1373 bbl"}, "pte_voc_tpy", 0.12211),
        (DEHYDRATOR, "voc_tpy", 16),
        (DEHYDRATOR, "benzene_lb_yr", 1400),
        (SOUR, "h2s_tpy", 1.2),
        (LOAD | {"benzene_fraction": "5000 ppmw"}, "benzene_lb_yr", 65.94),
        (FLOATING_ROOF, "breathing_lb_yr", 413.05 * 1.3128),
        (FLOATING_ROOF | {"liquid_density": "54.61 lb/ft3"}, "working_lb_yr", 12.293),
    ],
)
def test_a_figure(source, result, figure):
    assert figures(source)[result] == pytest.approx(figure, rel=1e-3)


@pytest.mark.parametrize(
    ("source", "figure", "words"),
    [
        # Nitrogen and CO2 are 3.596% of the gas by weight.
        (LEAKS, 1.1906 / 0.96404 + 1.4454, "organics alone"),
        (PIGGING, 0.12211 * 450 / 464.7, "one atmosphere"),
        (CONTROLLER, 0.76019 * 379.5 / 385, "385 scf"),
    ],
)
def test_an_accepted_other_way_agrees(source, figure, words):
    found = finding(report_of(source | {"reported": {"voc_tpy": f"{figure:.5g}"}}), "CALC-REPORTED")
    assert (found.status, words in found.message) == ("pass", True)


def test_routed_gas_gives_its_heat_by_volume():
    # 13.5 scf/hr at 1,250 Btu/scf, and 0.068 lb/MMBtu.
    assert figures(FLARE, CONTROLLER | {"routed_to": "F1"})["nox_tpy"] == pytest.approx(0.005026, rel=1e-3)


def test_only_the_vents_that_go_to_the_flare_reach_it():
    report = report_of(FLARE, DEHYDRATOR | {"routed_to": "F1", "still_vent_to": "atmosphere"})
    assert report.sources[0].per_rules["inlet_voc_tpy"] == pytest.approx(10)
    assert report.totals.per_rules["voc_tpy"] == pytest.approx(6.2)


@pytest.mark.parametrize(
    "sources",
    [[FLARE, SOUR | {"routed_to": "F1"}], [SOUR | {"control_device": "flare", "control_efficiency": "98%"}]],
    ids=["routed", "named"],
)
def test_burned_h2s_is_so2_once(sources):
    assert report_of(*sources).totals.per_rules["so2_tpy"] == pytest.approx(1.2 * 0.98 * 64.06 / 34.08)


def test_a_flares_hourly_so2_is_for_the_hour_of_a_blowdown():
    vent = {"id": "V", "kind": "venting", "events": 1, "gas_volume": 37950, "routed_to": "F1"}
    # One lb-mol of H2S in the hour.
    assert figures(FLARE, vent, gas_analysis={"methane": 89, "propane": 10, "h2s": 1})[
        "so2_lb_hr"
    ] == pytest.approx(0.98 * 64.06, rel=1e-3)


def test_a_reported_pollutant_is_checked_once_it_has_a_share():
    assert finding(report_of(SOUR | {"reported": {"h2s_tpy": 0.12}}), "CALC-REPORTED").status == "fail"


def test_what_is_left_out_is_said_of_the_source_and_of_the_total():
    report = report_of(DEHYDRATOR, MODELED, SOUR | {"id": "T2", "flash_benzene_fraction": "0.3%"})
    assert report.totals.left_out["benzene_tpy"] == ("T1",)
    assert "benzene" in " ".join(report.sources[1].not_counted)
    assert "benzene from working and breathing is not counted" in " ".join(report.sources[2].not_counted)


@pytest.mark.parametrize(
    "kind", ["fugitive", "fugitives", "pneumatic", "pneumatics", "dehydrator", "venting"]
)
def test_a_source_with_only_reported_figures_is_taken_as_reported(kind):
    (source,) = report_of({"id": "S", "kind": kind, "reported": {"voc_tpy": 2}}).sources
    assert (source.kind, source.per_rules["voc_tpy"]) == ("other", 2)


def test_a_route_is_never_passed_over():
    routed = {"id": "D1", "kind": "dehydrator", "routed_to": "F1", "reported": {"voc_tpy": 0.19}}
    assert report_of(FLARE, routed).verdict == "incomplete"


@pytest.mark.parametrize(
    ("source", "said"),
    [
        (LEAKS | {"components": {"gas": {"valvs": 1}}}, "valves"),
        (LEAKS | {"leak_factors": {"gas": {"valves": 0.0045}}}, "kg/hr"),
        (PIGGING | {"pressure": 450}, "psig"),
        (DEHYDRATOR | {"modeled": {"voc": 38}}, "tpy"),
    ],
)
def test_a_bad_input_is_refused(source, said):
    (message,) = refusals(site("OK", source))
    assert said in message


def test_the_schema_takes_a_vents_temperature():
    validator = jsonschema.Draft202012Validator(submission_schema(LIBRARY.vocabulary))
    assert validator.is_valid(site("OK", PIGGING))
    assert not validator.is_valid(site("OK", CONTROLLER | {"temperature": "80 F"}))


def test_a_table_gives_the_same_report(tmp_path):
    whole = site("OK", *EVERY, gas_analysis=GAS)
    (tmp_path / "site.csv").write_text(delimited(rows_of(whole)), encoding="utf-8")
    assert substance(assess(tmp_path / "site.csv")) == substance(assess(whole))


@pytest.mark.parametrize(
    ("source", "cells", "result", "figure"),
    [
        (FLOATING_ROOF | {"liquid_density": None}, {"Liquid density (lb/gal)": 7.3}, "working_lb_yr", 12.293),
        (
            CONTROLLER,
            {"Gas MW": 18.975, "VOC (wt%)": 20, "HAP (wt%)": 2, "Number of devices": 2},
            "hap_tpy",
            0.11826,
        ),
        ({"id": "FUG", "kind": "leaks"}, {"Light oil valves": 60}, "voc_tpy", 1.4454),
    ],
)
def test_a_table_may_have_plain_headers(tmp_path, source, cells, result, figure):
    stated = {name: value for name, value in source.items() if value is not None}
    (tmp_path / "site.csv").write_text(delimited(rows_of(site("OK", stated | cells))), encoding="utf-8")
    assert assess(tmp_path / "site.csv").totals.per_rules[result] == pytest.approx(figure, rel=1e-3)


def test_the_starter_workbook_takes_them(tmp_path):
    book = opened("CA")
    fill(book, "Site", [{f"facility.gas_analysis.{name}": share for name, share in GAS.items()}])
    fill(book, "Fugitives", [{"id": "FUG", "components.gas.valves": 120, "components.light_oil.valves": 60}])
    fill(book, "Pneumatics", [{"id": "PC", "device": "intermittent", "bleed_rate": 13.5}])
    fill(
        book,
        "Vents",
        [{"id": "PIG", "events": 52, "vessel_volume": 12, "pressure": 450, "gas_temperature": 80}],
    )
    fill(book, "Dehydrators", [{"id": "D1", "modeled.voc": 8}])
    book.save(tmp_path / "site.xlsx")
    worked = [each.per_rules["voc_tpy"] for each in assess(tmp_path / "site.xlsx").sources[1:]]
    assert worked == pytest.approx([2.636, 0.76019, 0.12211, 8], rel=1e-3)


@pytest.mark.parametrize(("name", "totals"), WHOLE_SITES.items())
def test_a_whole_site_is_recomputed_and_draws_nothing(name, totals):
    report = assess(EXAMPLES / name)
    assert (report.verdict, report.doubts) == ("pass", ())
    assert all(each.recomputed and each.reported for each in report.sources)
    assert {each: report.totals.per_rules[each] for each in totals} == pytest.approx(totals, rel=2e-3)
