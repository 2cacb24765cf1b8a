"""Forms as rows of cells, and ways to check them."""

from itertools import chain

import permitlint
from printing import printed
from tables import delimited, workbook

#: TCEQ's annual case: 12.46 * 0.6 * 3.4 * 50 / 530 = 2.398 lb/Mgal, and 6.594 tpy.
LOADING = [
    ["Crude oil truck loading"],
    ["Source ID:", "L-1"],
    ["Saturation factor, S", "0.6"],
    ["TVP of liquid loaded", "3.4", "psia"],
    ["Mol. wt. of vapors", "50", "lb/lb-mole"],
    ["Bulk liquid temp.", "70", "°F"],
    ["Annual volume loaded", "5,500,000", "gal/yr"],
    ["Loading loss", "2.40", "lb/1000 gal"],
    ["VOC emissions", "6.59", "tons/yr"],
]
#: 20 scf/bbl * 100 bbl/day * 365 * 50 / 385 * 0.8 / 2000 = 37.92 tpy.
FLASH = [
    ["Flash emissions"],
    ["Tank No.", "T-1"],
    ["Oil production", "100", "BOPD"],
    ["Laboratory GOR", "20", "scf/bbl"],
    ["Flash gas MW", "50"],
    ["VOC content of flash gas", "80", "wt %"],
    ["VOC", "37.92", "tpy"],
]
#: The tank of `support.FIXED_ROOF`, which breathes 378.0 lb/yr and works 1,896 by the 2020 edition.
STORAGE = [
    ["Working and breathing losses"],
    ["Tank No.", "T-1"],
    ["Material stored", "Crude oil (RVP 5)"],
    ["Shell diameter", "12", "ft"],
    ["Shell height", "20", "ft"],
    ["Net throughput", "36,500", "bbl/yr"],
    ["Vapor molecular weight", "50"],
    ["Paint solar absorptance", "0.17"],
    ["Meteorological data", "Oklahoma City, OK"],
    ["Standing loss", "378.0", "lb/yr"],
    ["Working loss", "1,896", "lb/yr"],
    ["Total losses", "2,274", "lb/yr"],
]


def edited(rows, label, *replacements):
    """With the row whose label begins so replaced by these, or by none."""
    (index,) = (index for index, row in enumerate(rows) if row[0].startswith(label))
    return [*rows[:index], *replacements, *rows[index + 1 :]]


def before_results(rows, *added):
    return [*rows[:-2], *added, *rows[-2:]]


def written(folder, *sheets, ending="xlsx"):
    path = folder / f"form.{ending}"
    if ending == "xlsx":
        workbook(**{f"Sheet{number}": rows for number, rows in enumerate(sheets, 1)}).save(path)
    else:
        path.write_bytes(printed(list(sheets)) if ending == "pdf" else delimited(chain(*sheets)).encode())
    return path


def checked(path, **options):
    report = permitlint.check(path, **{"state": "OK", "as_of": "2026-03-02"} | options)
    assert not report.errors, [str(each) for each in report.errors]
    (only,) = report.submissions
    return only


def tons(report):
    return {each.id: (voc := each.as_submitted["voc_tpy"]) and round(voc, 3) for each in report.sources}


def complaints(report):
    """What the rules on reading, and the comparison of results, have against it."""
    rules = ("FORM-", "CALC-REPORTED", "CALC-INPUTS")
    return {
        each.rule: each for each in report.findings if each.status != "pass" and each.rule.startswith(rules)
    }
