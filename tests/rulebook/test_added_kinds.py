"""A kind of source from a rule folder alone: the manual's pond, as it is written there."""

import json
import re
import textwrap

import pytest
import yaml
from openpyxl import load_workbook

import permitlint
from permitlint.rulebook.library import open_library
from starter_sheets import fill
from support import FLARE, ROOT, assess, finding, refusals, save, site
from tables import delimited

#: 10 bbl/hr * 42 * 0.002 = 0.84 lb/hr, and 3.6792 tpy.
POND = {"id": "P1", "kind": "pond", "water_rate": "10 bbl/hr", "organics": "0.002 lb/gal"}


@pytest.fixture
def pond(tmp_path):
    manual = (ROOT / "docs/adding-a-kind.md").read_text("utf-8")
    (tmp_path / "pond").mkdir()
    for name, block in re.findall(r"```yaml\n +# (pond/\S+)\n(.*?) +```", manual, re.DOTALL):
        (tmp_path / name).write_text(textwrap.dedent(block), encoding="utf-8")
    return tmp_path / "pond"


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def test_the_guides_commands_work(run, pond):
    manual = (ROOT / "docs/adding-a-kind.md").read_text("utf-8")
    ran = [run(*line.split()) for line in re.findall(r"(?m)^ +permitlint (.*)", manual)]
    assert [each.code for each in ran] == [0, 0, 0]
    assert "2 passed" in ran[0].out


def test_it_is_recomputed_with_hours_a_count_and_a_potential(pond):
    report = assess(site("TX", POND | {"count": 2, "hours": 4380}), rules=pond)
    (source,) = report.sources
    assert (source.kind, source.recomputed) == ("pond", True)
    assert source.per_rules["voc_lb_hr"] == pytest.approx(1.68)
    assert report.totals.per_rules["voc_tpy"] == pytest.approx(3.6792)
    assert report.totals.per_rules["pte_voc_tpy"] == pytest.approx(7.3584)


def test_its_reported_figure_is_checked(pond):
    right, low = (
        assess(site("TX", POND | {"reported": {"voc_tpy": tpy}}), rules=pond) for tpy in (3.68, 0.368)
    )
    assert finding(right, "CALC-REPORTED").status == "pass"
    assert finding(low, "CALC-REPORTED").status == "fail"


def test_a_states_limit_rests_on_its_doubt(pond):
    large = POND | {"water_rate": "100 bbl/hr", "share_lost": "10%"}
    report = assess(site("TX", large, application={"permit": "pbr"}, county="Midland"), rules=pond)
    assert report.doubts[0].at_stake_tpy == pytest.approx(36.792 * 0.9)
    assert report.verdict == "incomplete"


def test_explain_shows_its_working_and_citation(run, pond, tmp_path):
    printed = " ".join(
        run("explain", save(tmp_path / "site.yaml", site("TX", POND)), "--rules", pond).out.split()
    )
    assert "420 × 0.002 × 1 = 0.84 lb/hr" in printed
    assert "Pond Method" in printed


def test_it_is_imported_from_a_table(run, pond, tmp_path):
    rows = [
        ["ID", "Kind", "Inflow (bbl/hr)", "VOC in the water (lb/gal)"],
        ["P1", "Evaporation pond", 10, 0.002],
    ]
    (tmp_path / "ponds.csv").write_text(delimited(rows), encoding="utf-8")
    assert run("import", "ponds.csv", "--state", "TX", "--rules", pond, "-o", "site.yaml").code == 0
    assert yaml.safe_load((tmp_path / "site.yaml").read_text("utf-8"))["sources"][0]["kind"] == "pond"
    assert assess(tmp_path / "site.yaml", rules=pond).totals.per_rules["voc_tpy"] == pytest.approx(3.6792)


def test_it_has_a_sheet_in_the_starter_and_a_place_in_the_schema(run, pond, tmp_path):
    run("init", "TX", "site.xlsx", "--rules", pond)
    book = load_workbook(tmp_path / "site.xlsx")
    row = {"id": "P1", "water_rate": 420, "organics": 0.002}
    fill(book, "Evaporation ponds", [row], open_library([str(pond)]))
    book.save(tmp_path / "site.xlsx")
    (source,) = (each for each in assess(tmp_path / "site.xlsx", rules=pond).sources if each.kind == "pond")
    assert source.per_rules["voc_tpy"] == pytest.approx(3.6792)
    assert "water_rate" in json.dumps(json.loads(run("schema", "--rules", pond).out))


def test_one_trait_lets_it_be_routed_to_a_flare(pond):
    edit(pond / "manifest.yaml", "[runs_by_hour]", "[runs_by_hour, vents_vapor]")
    flare = {"id": "F1", "kind": "flare", "control_efficiency": FLARE["control_efficiency"]}
    report = assess(site("OK", POND | {"routed_to": "F1"}, flare), rules=pond)
    assert report.sources[1].per_rules["inlet_voc_tpy"] == pytest.approx(3.6792)
    assert report.totals.per_rules["voc_tpy"] == pytest.approx(3.6792 * 0.02)


def test_a_formula_of_the_wrong_dimension_is_refused_with_its_line(pond):
    edit(pond / "method.yaml", "water_rate * organics *", "water_rate / organics *")
    with pytest.raises(permitlint.InputError, match=r"method\.yaml.*lb/hr"):
        permitlint.check(site("TX", POND), rules=pond)


def test_without_its_folder_the_kind_is_unknown():
    assert "pond" in refusals(site("TX", POND))[0]


def test_a_folder_may_add_a_pollutant_of_the_vapor(tmp_path):
    added = tmp_path / "toluene.yaml"
    added.write_text("format: 2\npollutants:\n  toluene: {label: toluene, in: vapor}\n", encoding="utf-8")
    vent = {"id": "V", "kind": "venting", "gas_rate": "379.5 scf/hr", "gas_molecular_weight": 20}
    report = assess(site("OK", vent | {"voc_fraction": "20%", "toluene_fraction": "1%"}), rules=added)
    # A pound-mole an hour, of which 0.2 lb is toluene.
    assert report.totals.per_rules["toluene_tpy"] == pytest.approx(0.876)
