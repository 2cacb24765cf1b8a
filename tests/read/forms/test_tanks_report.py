"""A TANKS 4.09d summary of a methanol tank, with the figures of a public filing."""

import re

import pytest

from forms import complaints

TOP = [["TANKS 4.0.9d"], ["Emissions Report - Summary Format"]]
PAGES = [
    [
        *TOP,
        ["Tank Indentification and Physical Characteristics"],
        ["User Identification:", "TK-7"],
        ["City:", "Denver"],
        ["Type of Tank:", "Vertical Fixed Roof Tank"],
        ["Shell Height (ft):", "20.99"],
        ["Diameter (ft):", "6.56"],
        ["Liquid Height (ft) :", "18.80"],
        ["Avg. Liquid Height (ft):", "18.80"],
        ["Volume (gallons):", "4,753.23"],
        ["Turnovers:", "12.00"],
        ["Net Throughput(gal/yr):", "57,038.73"],
        ["Is Tank Heated (y/n):", "N"],
        ["Shell Color/Shade:", "White/White"],
        ["Shell Condition", "Good"],
        ["Type:", "Dome"],
        ["Height (ft)", "0.98"],
        ["Radius (ft) (Dome Roof)", "6.56"],
        ["Vacuum Settings (psig):", "-0.03"],
        ["Pressure Settings (psig)", "0.03"],
        ["Meterological Data used in Emissions Calculations: Denver (Avg Atmospheric Pressure = 13.75 psia)"],
    ],
    [
        *TOP,
        ["Liquid Contents of Storage Tank"],
        ["Methyl alcohol", "All", "55.74", "46.66", "64.83", "53.38", "1.2595 0.9350 1.6761 32.0400 32.04"],
    ],
    [
        *TOP,
        ["Individual Tank Emission Totals"],
        ["Components", "Working Loss", "Breathing Loss", "Total Emissions"],
        ["Methyl alcohol", "54.80", "25.71", "80.51"],
        ["Water", "1.00", "2.00", "3.00"],
    ],
]


def with_commas(cell):
    return re.sub(
        r"(?<![.\d])\d[\d,]*\.\d\d+", lambda number: number[0].translate(str.maketrans(",.", ".,")), cell
    )


@pytest.mark.parametrize("written", [str, with_commas])
def test_it_is_read_with_either_decimal_mark(check, written):
    report = check(*([list(map(written, row)) for row in page] for page in PAGES), ending="pdf")
    (tank,) = report.sources
    assert tank.reported == pytest.approx(
        {"working_lb_yr": 54.8, "breathing_lb_yr": 25.71, "voc_tpy": 0.040255}
    )
    assert tank.as_submitted["breathing_lb_yr"] == pytest.approx(25.71, rel=0.001)
    assert (tank.id, complaints(report)) == ("TK-7", {})


def test_a_report_by_month_is_not_taken_for_the_year(check):
    monthly = [[cell.replace("All", "Jan") for cell in row] for row in PAGES[1]]
    assert check(PAGES[0], monthly, PAGES[2], ending="pdf").verdict == "incomplete"
