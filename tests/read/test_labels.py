"""Labels and values as real forms and tables have them."""

import pytest

from forms import checked, tons
from permitlint.read.labels.label import read_label
from permitlint.read.labels.lexicon import lexicon
from permitlint.read.labels.senses import Asked, senses_of
from permitlint.read.labels.written_units import Unit
from permitlint.rulebook.library import open_library
from support import FIXED_ROOF, LOAD, assess, finding, refusals, site, substance
from tables import HEADER, ROW, delimited

VOCABULARY = open_library().vocabulary
LABELS = {
    "storage": {
        "Avg. Liquid Height (ft)": "average_level",
        "Volume (gallons)": "capacity",
        "Net Throughput(gal/yr)": "throughput",
        "Vacuum Settings (psig)": "vent_vacuum",
        "Avg Atmospheric Pressure (psia)": "site_pressure",
        "Daily Liquid Surf. Temperature (deg F) Avg.": "surface_temperature",
        "Vapor Pressure (psia) Min.": "min_vapor_pressure",
        "Vapor Mol. Weight.": "vapor_molecular_weight",
        "Working Loss (lbs)": "reported.working_lb_yr",
        "Tunover factor": "turnover_factor",
        "Daily total insolation factor (Btu/ft2-day)": "insolation",
        "VP @ daily ave. liquid surf. temp. (mm Hg)": "vapor_pressure",
        "Vapor pressure at daily maximum\nliquid surface temperature": "max_vapor_pressure",
        "Avg daily high (°F)": "ambient_max_temperature",
        "Daily ambient temp. range (°F)": None,
        "Liquid molecular weight": None,
    },
    "flash": {
        "Stock Tank Barrels of Oil per day (BOPD)": "throughput",
        "Oil production (bbl/yr)": "throughput",
        "Fraction VOC (C3+) of Stock Tank Gas": "flash_voc_fraction",
        "Sep. gas S.G.": "gas_gravity",
        "Wt. Mol.b": "flash_gas_molecular_weight",
        "Oil Prod (bbl/day) f": "throughput",
        "scfgas/bbl": "gor",
        "Gas gravity at 100 psig": None,
        "THC (TPY)": None,
        "C3": None,
    },
    "loading": {
        "Saturation factor (d)": "saturation_factor",
        "Loading Loss, LL (lb/10^3 gal)": "reported.loading_factor",
        "Max loading rate gal/hr": "max_rate",
        "Controlled VOC (includes uncollected vapors), tons per year": "reported.voc_tpy",
        "VOC not destroyed at flare (T/yr)": "reported.stack_voc_tpy",
        "Days trucking per yr": "days_per_year",
    },
}


@pytest.mark.parametrize(
    ("subject", "text", "name"), [(subject, *each) for subject, own in LABELS.items() for each in own.items()]
)
def test_a_label_has_its_one_meaning(subject, text, name):
    label = read_label(text)
    (match,) = senses_of(Asked(label, label.unit or Unit(), frozenset([subject])), VOCABULARY)
    assert (match.field and match.field.name) == name


def test_the_lexicon_names_only_fields_ideas_and_choices_that_exist():
    known = lexicon()
    ideas = {*known.ideas.meanings.values(), "*"}
    used = [
        *(idea for each in known.senses for own in (each.may, *each.says, *each.unless_given) for idea in own)
    ]
    assert {*used, *known.qualifiers, *known.contexts, *known.vetoes, *known.in_units} - ideas == set()
    assert {each.name for each in known.senses if each.is_field} - VOCABULARY.inputs.keys() == set()
    for name, phrases in known.values.items():
        choices = VOCABULARY.inputs[name].type.choices
        assert not choices or set(phrases.meanings.values()) <= set(choices.values)


@pytest.mark.parametrize(
    ("base", "words", "plain"),
    [
        (LOAD, {"control_device": "No Control"}, {"control_device": "none"}),
        (LOAD, {"liquid": "Jet kerosene"}, {"liquid": "other"}),
        (
            LOAD,
            {"fill": "Splash loading: dedicated vapor balance service"},
            {"fill": "splash", "service": "dedicated_vapor_balance"},
        ),
        (FIXED_ROOF, {"liquid": "Crude oil (RVP 7)", "rvp": None}, {"rvp": 7}),
        (FIXED_ROOF, {"kind": "Tanks"}, {}),
        (FIXED_ROOF, {"roof": "flat"}, {"roof": "cone", "roof_height": 0}),
        (
            FIXED_ROOF,
            {"roof": "conical", "tank_type": "Vertical Fixed Roof Tank"},
            {"orientation": "vertical"},
        ),
        (
            FIXED_ROOF,
            {"color": "med grey", "absorptance": None},
            {"color": "medium_gray", "absorptance": None},
        ),
        (FIXED_ROOF, {"color": "Beige/Cream", "absorptance": None}, {"color": "beige", "absorptance": None}),
        (FIXED_ROOF, {"flash_method": "BR&E ProMax v3.2"}, {"flash_method": "simulator"}),
        (FIXED_ROOF, {"flash_method": "E&P Tanks v2.0"}, {"flash_method": "ep_tank"}),
    ],
)
def test_a_value_may_be_in_the_trades_words(base, words, plain):
    assert substance(assess(site("OK", base | words))) == substance(assess(site("OK", base | plain)))


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ({"liquid": "oil and water"}, "not one of its choices"),
        ({"control_device": "flare 98"}, "not one of its choices"),
        ({"control_device": "no flare"}, "not one of its choices"),
        ({"liquid": "Crude oil (RVP 7)", "rvp": 5}, "This makes rvp 7"),
    ],
)
def test_words_that_are_unclear_or_at_odds_are_refused(words, said):
    (message,) = refusals(site("OK", LOAD | words))
    assert said in message


@pytest.mark.parametrize(("gallons", "status"), [(5000, "pass"), (50000, "fail")])
def test_a_result_may_be_a_bound(gallons, status):
    source = LOAD | {"throughput": f"{gallons} gal/yr", "reported": {"voc_tpy": "<0.01"}}
    assert finding(assess(site("OK", source)), "CALC-REPORTED").status == status


def table(folder, *rows):
    (path := folder / "table.csv").write_text(delimited(rows), encoding="utf-8")
    return checked(path)


def test_a_tables_headers_are_read_by_their_meaning(tmp_path):
    header = [
        *HEADER[:7],
        "Annual volume loaded (gal)",
        "Avg. bulk liquid temp., °F",
        "TVP of liquid",
        "Mol. wt. of vapors",
    ]
    assert substance(table(tmp_path, header, ROW)) == substance(table(tmp_path, HEADER, ROW))


def test_an_inventory_with_no_kind_is_told_by_its_headers(tmp_path):
    header = ["id", "throughput (gal/yr)", "s_factor", "vapor_pressure", "molecular_weight", "temp_r"]
    header += ["control_type", "control_percent", "total_voc", "pilot_volume"]
    report = table(tmp_path, header, ["L1", 5500000, 0.6, 3.4, 50, 529.67, "No Control", 0, 6.59, 0])
    assert (report.facility, tons(report), report.sources[0].reported) == (
        "table",
        {"L1": 6.594},
        {"voc_tpy": 6.59},
    )


def test_a_study_of_batteries_gives_a_tank_for_each(tmp_path):
    header = [
        "Tank Battery",
        "Oil Prod (bbl/day) f",
        "Vent Gas (scf/day)",
        "Wt. Mol.b",
        "scfgas/bbl",
        "Flash gas VOC (wt %)",
    ]
    assert tons(table(tmp_path, header, ["WTB 1", 100, 2000, 50, 20, 80])) == {"WTB 1": 37.922}
