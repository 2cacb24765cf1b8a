from datetime import date

import pytest

from permitlint.model.problems import NOWHERE, BadValue
from permitlint.read.binding.values import read_value
from permitlint.read.tree import Scalar
from permitlint.rulebook.library import open_library


def read(name, text, header=""):
    return read_value(open_library().vocabulary.fields[name], Scalar(text, NOWHERE, header))


@pytest.mark.parametrize(
    "text",
    [
        *("5,500,000 gal/yr", "5.5e6 gal/yr", "5.5 MMgal/year", "5500 Mgal/yr", "5500000 gallons per year"),
        *("5\u00a0500\u00a0000\u00a0gal/yr", "5_500_000 GAL / YR", "5500 1000 gal/yr", "5500 10³ gal/yr"),
    ],
)
def test_one_throughput_in_many_spellings(text):
    assert read("throughput", text).value == pytest.approx(5_500_000 / 42)


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("throughput", "10 BOPD", 3650),
        ("throughput", "2 Mbbl/month", 24_000),
        ("temperature", "70°F", 70),
        ("temperature", "70 deg F", 70),
        ("temperature", "35 °C", 95),
        ("temperature", "529.67 °R", 70),
        ("temperature", "−10", -10),
        ("separator_pressure", "49.7 psia", 35),
        ("vapor_pressure", "101.325 kPa", 14.696),
        ("vapor_pressure", "1e-5", 0.00001),
        ("voc_fraction", "85 %", 0.85),
        ("voc_fraction", "85", 0.85),
        ("voc_fraction", "1", 1),
        ("control_downtime", "1%", 0.01),
        ("emission_factor", "2.47 lb/1,000 gal", 2.47),
        ("emission_factor", "0.042 lb/bbl", 1),
        ("max_rate", "100 gpm", 6000),
        ("vapor_molecular_weight", "010", 10),
        ("vapor_molecular_weight", "50 lb/lb-mole", 50),
    ],
)
def test_a_quantity_is_held_in_its_fields_unit(name, text, value):
    assert read(name, text).value == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("throughput", "5500", "no unit"),
        ("throughput", "5500 psia", "wrong kind of unit"),
        ("throughput", "5500 firkins/yr", "not a known unit"),
        ("throughput", "-1 bbl/yr", "impossible"),
        ("throughput", "1e400 bbl/yr", "impossible"),
        ("separator_pressure", "35 psi", "gauge or absolute"),
        ("separator_pressure", "35", "psig or psia"),
        ("vapor_pressure", "3 psig", "wrong kind of unit"),
        ("vapor_pressure", "3,4", "point for decimals"),
        ("vapor_pressure", "0,850", "point for decimals"),
        ("voc_fraction", "120%", "at most 100%"),
        ("control_downtime", "1", "1% or 100%"),
        ("temperature", "-460 F", "impossible"),
        ("temperature", ".nan", "not a number"),
        ("temperature", "inf", "not a number"),
        ("application.date", "2026-02-30", "not a clear date"),
        ("application.date", "3/2/26", "not a clear date"),
        ("liquid", "crood oil", "Did you mean crude_oil"),
        ("application.enforceable_controls", "maybe", "true or false"),
        ("monthly_throughput", "2026-01: 5 bbl; 2026-03: 5 bbl", "skips 2026-02"),
    ],
)
def test_an_unclear_or_impossible_value_is_refused(name, text, words):
    with pytest.raises(BadValue, match=words):
        read(name, text)


@pytest.mark.parametrize(
    "text", ["2026-03-02", "3/2/2026", "March 2, 2026", "2-Mar-2026", "2026-03-02 00:00:00"]
)
def test_dates_put_the_month_first(text):
    assert read("application.date", text).value == date(2026, 3, 2)


@pytest.mark.parametrize("text", ["", "N/A", "-", "n/a "])
def test_a_blank_is_not_given(text):
    assert read("throughput", text) is None


def test_digits_are_kept_as_typed():
    stated = read("reported.voc_tpy", "6.60")
    assert (stated.text, stated.resolution) == ("6.60", pytest.approx(0.01))
