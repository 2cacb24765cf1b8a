import pytest
from liquids import SHALE_OIL, SOUR_OIL

from permitlint.write import gathering, phrases
from support import FLASHING, assess, reviewed, save, site

SIMULATED = SHALE_OIL | {"flash_method": "simulator", "modeled_flash_voc": "217 tpy"}


def working(source):
    return reviewed(site("TX", source)).review.working[0]


def rows(table):
    return {name: cells for name, *cells in table.rows}


@pytest.mark.parametrize("source", [SHALE_OIL, SIMULATED])
def test_the_components_give_the_flashs_tons(source):
    lines = rows(working(source).tables[0])
    assert (len(lines), lines["Methane"][:2]) == (23, ["16.042", "2.5877"])
    assert float(lines["Methane"][-1]) == pytest.approx(17.206, abs=0.002)
    assert sum(float(cells[-1]) for cells in list(lines.values())[6:-1]) == pytest.approx(271.26, abs=0.02)


def test_our_flash_is_beside_the_applicants():
    lines = rows(working(SIMULATED | {"reported": {"flash_methane_tpy": 8.6}}).tables[1])
    assert lines["VOC, tpy"][1:] == ["217", "-20.0%"]
    assert lines["Methane, tpy"] == ["17.21", "8.6", "-50.0%"]
    assert lines["HAP, tpy"] == ["12.86", "-", "-"]


def test_our_own_result_is_not_shown_as_theirs():
    assert rows(working(SOUR_OIL).tables[1])["VOC, tpy"] == ["18.08", "-", "-"]


def test_a_bubble_point_is_beside_the_absolute_pressure_at_the_site():
    lines = rows(working(SOUR_OIL | {"separator_pressure": "60 psig"}).tables[1])
    assert lines["Bubble point, as sampled, psia"][:2] == ["47.2", "47.2"]
    assert lines["Bubble point, in operation, psia"][:2] == ["47.2", "72.2"]


def test_the_analysis_is_one_input_and_no_step():
    laid_out = working(SHALE_OIL)
    assert [each.name for each in laid_out.inputs if "analysis" in each.name] == ["liquid_analysis"]
    assert not {each.name for each in laid_out.steps} & {"whole_analysis", "feed", "equilibrium"}


def test_a_tank_with_no_analysis_has_no_tables():
    assert working(FLASHING).tables == ()


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({}, "Methane 16.042 2.5877"),
        ({"liquid_analysis": {"methane": 2, "decanes_plus": 58}}, "unknown: the liquid analysis sums to 60%"),
        ({"liquid_analysis": None}, "Our flash is unknown: needs the liquid analysis."),
        ({"liquid_analysis": {"n_butane": 2, "decanes_plus": 98}}, "nothing flashes"),
        ({"throughput": None}, "VOC, tpy unknown - -"),
    ],
)
def test_explain_says_what_became_of_the_flash_once(run, tmp_path, change, said):
    out = run("explain", save(tmp_path / "site.yaml", site("TX", SHALE_OIL | change))).out
    assert " ".join(out.partition("\nHeadroom")[0].partition("\nIncomplete")[0].split()).count(said) == 1


def test_the_html_report_has_both_tables(run, tmp_path):
    page = run("check", save(tmp_path / "site.yaml", site("TX", SIMULATED)), "--format", "html").out
    assert '<th scope="row">Methane</th><td class="n">16.042</td><td class="n">2.5877</td>' in page
    assert '<td class="n">217</td><td class="n">-20.0%</td>' in page


def test_pollutants_are_labelled_as_chemists_write_them():
    report = assess(site("OK", FLASHING))
    names = ("flash_h2s_tpy", "nox_tpy", "so2_tpy", "co_tpy", "controlled_pte_voc_tpy", "n_hexane_lb_yr")
    labels = (phrases.result(report, name) for name in names)
    assert [words for words, _ in labels] == [
        "Flash H2S",
        "NOx",
        "SO2",
        "CO",
        "Controlled potential VOC",
        "n-Hexane",
    ]


def test_a_short_report_gives_a_pollutant_before_controls_only_where_that_differs():
    flared = SOUR_OIL | {
        "id": "T2",
        "control_device": "flare",
        "control_efficiency": "98%",
        "capture_efficiency": "100%",
    }
    report = assess(site("TX", SHALE_OIL, flared))
    methane = [
        [row.name for row in gathering.telling_rows(report, owner) if "methane" in row.name]
        for owner in (*report.sources, report.totals)
    ]
    assert methane == [
        ["methane_tpy"],
        ["flash_methane_tpy", "methane_tpy"],
        ["methane_tpy", "pte_methane_tpy"],
    ]
