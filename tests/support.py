"""Submissions and shortcuts that the tests share."""

from datetime import date
from pathlib import Path

import yaml

import permitlint
from permitlint.calculate.sheet import Site
from permitlint.model.review import Detail
from permitlint.read.binding.binder import bind
from permitlint.read.formats.yaml_tree import yaml_document
from permitlint.rulebook.library import open_library
from permitlint.run.checking import Checker, Settings
from permitlint.run.discovery import Input

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
#: The examples in which every source is recomputed, with their totals as worked by hand.
WHOLE_SITES = {
    "ok/compressor-station.yaml": {"voc_tpy": 16.21, "nox_tpy": 13.79, "co_tpy": 7.805, "hap_tpy": 4.722},
    "tx/sour-battery.yaml": {"voc_tpy": 5.802, "nox_tpy": 0.6942, "co_tpy": 1.568, "so2_tpy": 7.288},
    "co/gas-well.yaml": {"voc_tpy": 2.438, "nox_tpy": 0.8408, "co_tpy": 1.492},
}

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
#: 21.367 lb/lb-mol, 1,250 Btu/scf, and 22.834% VOC and 57.81% methane by weight.
GAS = {
    "n2": 1.8,
    "co2": 0.6,
    "methane": 77.0,
    "ethane": 11.2,
    "propane": 5.6,
    "isobutane": 0.8,
    "n_butane": 1.8,
}
GAS |= {"isopentane": 0.45, "n_pentane": 0.5, "n_hexane": 0.22, "benzene": 0.03}
#: 1 g/hp-hr at 670 hp is 670 / 453.59 * 4.38 = 6.4697 tpy.
ENGINE = {
    "id": "E1",
    "kind": "engine",
    "engine_type": "lean_burn",
    "power": "670 hp",
    "fuel_rate": "8300 Btu/hp-hr",
    "catalyst": "oxidation",
    "factors": {"nox": "1.0 g/hp-hr", "co": "2.5 g/hp-hr", "voc": "0.6 g/hp-hr"},
    "reductions": {"co": "80%"},
}
#: 100 / 1,020 * 0.75 * 4.38 = 0.32206 tpy of NOx.
HEATER = {"id": "H1", "kind": "heater", "heat_input": "0.75 MMBtu/hr"}
#: On GAS its pilot gives 0.0625 MMBtu/hr, and takes in 2.8155 tpy of VOC.
FLARE = {
    "id": "F1",
    "kind": "flare",
    "control_efficiency": "98%",
    "pilot_rate": "50 scf/hr",
    "heat_input": "0.55 MMBtu/hr",
}
#: On GAS: 120 * 0.0045 kg/hr * 22.834% is 1.1906 tpy of VOC, and the oil's valves add 1.4454.
LEAKS = {
    "id": "FUG",
    "kind": "fugitives",
    "components": {"gas": {"valves": 120}, "light_oil": {"valves": 60}},
}
#: On GAS each scf is 21.367 / 379.5 * 22.834% = 0.012856 lb of VOC, so this vents 0.76019 tpy.
CONTROLLER = {"id": "PC", "kind": "pneumatics", "device": "intermittent", "bleed_rate": "13.5 scf/hr"}
#: 12 * 464.7 / 14.7 * 520 / 540 = 365.30 scf, and on GAS 0.12211 tpy.
PIGGING = {
    "id": "PIG",
    "kind": "venting",
    "events": 52,
    "vessel_volume": "12 ft3",
    "pressure": "450 psig",
    "temperature": "80 F",
}
DEHYDRATOR = {
    "id": "D1",
    "kind": "dehydrator",
    "still_vent": {"voc": "30 tpy", "benzene": "3 tpy"},
    "flash_tank": {"voc": "10 tpy", "benzene": "0.1 tpy"},
    "condenser_efficiency": "80%",
}
#: AP-42's third example. (1.6 + 0.3 * 10.2^1.6) * 20 = 278.55, and 134.5, each times 0.016555 * 79.3 lb/yr.
FLOATING_ROOF = {
    **{
        "id": "T1",
        "kind": "tank",
        "liquid": "other",
        "flash_method": "none",
        "storage_method": "floating_roof",
    },
    **{"tank_type": "external_floating_roof", "diameter": "20 ft", "throughput": "23,810 bbl/yr"},
    **{"vapor_pressure": "0.942 psia", "vapor_molecular_weight": 79.3, "liquid_density": "7.3 lb/gal"},
    **{
        "clingage": "0.0015 bbl/1000 ft2",
        "rim_seal_factor": "1.6 lb-mole/ft-yr",
        "rim_seal_wind_factor": 0.3,
    },
    **{"rim_seal_exponent": 1.6, "wind_speed": "10.2 mph", "deck_fitting_factor": 134.5},
}
#: It vents 66.5 tpy.
MODELED = {
    "id": "T1",
    "kind": "tank",
    "liquid": "crude_oil",
    "throughput": "300 bbl/day",
    "flash_method": "simulator",
    "modeled_flash_voc": "61 tpy",
    "storage_method": "modeled",
    "modeled_storage_voc": "5.5 tpy",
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


def worked(name, source, state="OK"):
    """One value of a source's as-submitted worksheet, whether or not it is a result."""
    library = open_library()
    submission = bind(
        yaml_document(yaml.safe_dump(site(state, source)), "site"), library.vocabulary, "site", ""
    )
    return Site(submission, date(2026, 3, 2), library.rulebook(state).plan).sheet(source["id"])[name]
