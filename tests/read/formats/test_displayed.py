import pytest

from permitlint.read.formats.excel.displayed import displayed
from permitlint.read.formats.excel.stored import Stored


@pytest.mark.parametrize(
    ("number", "number_format", "text", "places"),
    [
        (4200.5, "General", "4200.5", None),
        (4200.5, "#,##0", "4200.5", 0),
        (4200.5, '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)', "4200.5", 2),
        (4200.5, "0.00E+00", "4200.5", None),
        (4200.5, "# ?/8", "4200.5", None),
        (4200.5, ";;;", "4200.5", None),
        (4200, '0.0","', "4200", 1),
        (4200, "0\\,", "4200", 0),
        (4200000, '#,##0," Mgal/yr"', "4200 Mgal/yr", 0),
        (4200000, '0.0,," MMgal/yr"', "4.2 MMgal/yr", 1),
        (4200000, '#,##0,"K"', "4200000", -3),
        (4200000, '0.0,,"M"', "4200000", -5),
        (0, "#,##0,", "0", 0),
        (0.85, "0.0%", "85%", 1),
        (0.85, '0.00"%"', "0.85 %", 2),
        (85, "0\\%", "85 %", 0),
        (85, "0_%", "85", 0),
        (85, '0" days"', "85 days", 0),
        (85, '0" a;b%"', "85", 0),
        (0.85, "[<=1]0%;0", "85%", 0),
        (85, "[<=1]0%;0", "85", 0),
        (0.85, "[>1]0;0.0%", "85%", 1),
        (4200, '[Red][>=1000]0," Mgal";0" gal"', "4.2 Mgal", 0),
        (420, '[Red][>=1000]0," Mgal";0" gal"', "420 gal", 0),
        (420, '[>=1000]0," Mgal";0', "420", 0),
        (420, '[>=1000000]0,,"M";[>=1000]0,"K";0.0', "420", 1),
        (-5, '0" °C";\\-0.0', "-5 °C", 1),
        (-5, '0" °F";\\(0" °C"\\)', "-5 °C", 0),
        (0, '0" bbl/day";-0;"-"', "0 bbl/day", 0),
        (21, "0.0 °C", "21 °C", 1),
        (46083.75, "[$-409]mmm\\ d, yyyy h:mm;@", "2026-03-02", None),
        (0.5, "h:mm", "12:00:00", None),
    ],
)
def test_a_number_is_read_at_the_size_that_it_shows(number, number_format, text, places):
    cell = displayed(Stored("number", float(number), number_format))
    assert (cell.text, cell.places, cell.fault) == (text, places, "")


@pytest.mark.parametrize(
    "number_format",
    [
        "#,##0,",
        "0.0,,",
        "0,.0",
        "#,##0,_);(#,##0,)",
        '0,,"k"',
        "[>999]0,;0",
        "0%%",
        "0,%",
        '0",000"',
        "m/d/yy",
    ],
)
def test_a_format_that_leaves_the_size_in_doubt_is_refused(number_format):
    assert "format" in displayed(Stored("number", 4200000.0, number_format)).fault


def test_days_may_be_counted_from_1904():
    assert displayed(Stored("number", 46083.0 - 1462, "m/d/yy"), from_1904=True).text == "2026-03-02"
