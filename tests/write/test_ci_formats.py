import json
import re
import shutil
from xml.etree import ElementTree

import pytest
import yaml
from openpyxl import load_workbook

from permitlint.read.documents import ENDINGS
from permitlint.write.catalog import DISCLAIMER
from support import EXAMPLES, FLASHING, LOAD, ROOT, assess, save, site

LOW = FLASHING | {"separator_pressure": "20 psig", "throughput": "1 bbl/day"}
HOSTILE = "::error::a,b 100%0A\r\n::stop-commands::x ##[group] <i>&\x1b\ufffe {0} [go](http://x)"


@pytest.fixture
def sarif(run):
    return lambda *arguments: json.loads(run(*arguments, "--format", "sarif").out)["runs"][0]


@pytest.fixture
def junit(run):
    return lambda *arguments: ElementTree.fromstring(run(*arguments, "--format", "junit").out)


@pytest.fixture
def github(run):
    return lambda *arguments: run(*arguments, "--format", "github").out.splitlines()


def results(log, rule):
    return [each for each in log["results"] if each["ruleId"] == rule]


@pytest.fixture(params=["permitlint/v1", "primaryLocationLineHash"])
def fingerprints(request):
    return lambda log: [each["partialFingerprints"][request.param] for each in log["results"]]


def test_sarif_points_at_the_value_from_the_working_folder(sarif, tmp_path):
    path = save(tmp_path / "my site #1 é.yaml", site("OK", LOW))
    log = sarif("check", path)
    (result,) = results(log, "OK-VBE-PRESSURE")
    place = result["locations"][0]["physicalLocation"]
    assert (result["level"], place["artifactLocation"]["uri"]) == ("error", "my%20site%20%231%20%C3%A9.yaml")
    assert "20 psig" in path.read_text().splitlines()[place["region"]["startLine"] - 1]
    rule = log["tool"]["driver"]["rules"][result["ruleIndex"]]
    assert (rule["id"], "Oklahoma DEQ" in rule["help"]["text"]) == ("OK-VBE-PRESSURE", True)
    assert len(log["results"]) == sum(each.status != "pass" for each in assess(path).findings)
    assert log["invocations"][0]["executionSuccessful"]


def test_a_cell_is_a_logical_location_and_is_in_the_message(sarif, github):
    (result, *_) = results(sarif("check", EXAMPLES / "tables/sites.xlsx"), "OK-LOAD-VOC-85")
    (location,) = result["locations"]
    assert location["logicalLocations"][0]["fullyQualifiedName"] == "Sources!U4"
    assert load_workbook(EXAMPLES / "tables/sites.xlsx")["Sources"]["U4"].value == 0.7  # The VOC fraction.
    assert location["physicalLocation"]["region"] == {"startLine": 1}
    assert "Sources!U4" in result["message"]["text"]
    (line, *_) = (each for each in github("check", EXAMPLES / "tables/sites.xlsx") if "Sources!U4" in each)
    assert ",line=" not in line


def test_fingerprints_survive_a_move_and_a_new_number(sarif, fingerprints, tmp_path):
    before = sarif("check", save(tmp_path / "a.yaml", site("OK", LOW)))
    path = save(tmp_path / "b.yaml", site("OK", LOW | {"separator_pressure": "25 psig"}))
    path.write_text("# A comment.\n\n" + path.read_text())
    assert fingerprints(sarif("check", path)) == fingerprints(before) != []


def test_fingerprints_differ_between_facilities_sources_and_figures(sarif, fingerprints, tmp_path):
    wrong = LOW | {"reported": {"voc_tpy": 90, "flash_voc_tpy": 90}}
    for file, name in (("a", "One"), ("b", "Two"), ("c", "Two")):
        save(tmp_path / f"{file}.yaml", site("OK", wrong, wrong | {"id": "T2"}, name=name))
    log = sarif("check")
    assert len(results(log, "CALC-REPORTED")) == 12
    assert len(set(fingerprints(log))) == len(log["results"])
    assert not set(fingerprints(sarif("check", "a.yaml"))) & set(fingerprints(sarif("check", "b.yaml")))


def test_a_waived_finding_is_suppressed_skipped_or_a_notice(sarif, junit, github, waived):
    log = sarif(*waived)
    (result,) = (each for each in log["results"] if each["suppressions"])
    assert (result["ruleId"], result["level"]) == ("OK-VBE-PRESSURE", "note")
    assert "by letter" in result["message"]["text"]
    assert "by letter" in result["suppressions"][0]["justification"]
    suites = junit(*waived)
    (skipped,) = suites.iter("skipped")
    assert ("by letter" in skipped.get("message"), suites.get("failures")) == (True, "0")
    (line,) = (each for each in github(*waived) if "OK-VBE-PRESSURE" in each)
    assert line.startswith("::notice ")


def test_an_unreadable_file_is_an_error(sarif, junit, github, tmp_path):
    (tmp_path / "bad.yaml").write_text("facility: [1")
    log = sarif("check")
    assert [each["level"] for each in log["results"]] == ["error"]
    assert not log["invocations"][0]["executionSuccessful"]
    assert [junit("check").get(name) for name in ("tests", "failures", "errors")] == ["1", "0", "1"]
    assert github("check")[0].startswith("::error file=bad.yaml,line=")


@pytest.mark.parametrize(("flags", "level"), [((), "error"), (("--allow-incomplete",), "warning")])
def test_an_incomplete_verdict_is_an_error_unless_allowed(sarif, junit, github, tmp_path, flags, level):
    save(tmp_path / "site.yaml", site("OK", FLASHING | {"throughput": None}))
    (result,) = results(sarif("check", *flags), "incomplete")
    assert (result["level"], "could not be computed" in result["message"]["text"]) == (level, True)
    assert junit("check", *flags).get("errors") == str(int(level == "error"))
    assert github("check", *flags)[0].startswith(f"::{level} file=site.yaml,line=2,title=incomplete")


def test_junit_fails_a_warning_only_when_the_run_does(junit, tmp_path):
    path = save(tmp_path / "site.yaml", site("OK", LOW))
    statuses = [each.status for each in assess(path).findings]
    assert "warning" in statuses
    for flags, failures in (((), 1), (("--fail-on", "warning"), 1 + statuses.count("warning"))):
        suites = junit("check", *flags)
        assert len(suites.findall(".//failure")) == int(suites.get("failures")) == failures
        assert len(suites.findall(".//testcase")) == int(suites.get("tests")) == len(statuses)


def test_jenkins_finds_the_file_before_the_last_dot_and_the_facility_after_it(junit, tmp_path):
    namesakes = [site(state, LOAD, name="J.R. No. 1") for state in ("OK", "TX")]
    (tmp_path / "v1.2.yaml").write_text(yaml.safe_dump_all(namesakes))
    split = {tuple(case.get("classname").rsplit(".", 1)) for case in junit("check").iter("testcase")}
    assert split == {("v1.2.yaml", f"J\u2024R\u2024 No\u2024 1 ({state})") for state in ("OK", "TX")}


def test_a_file_as_a_whole_is_at_its_first_line(sarif, tmp_path):
    (tmp_path / "empty.yaml").touch()
    (result,) = sarif("check")["results"]
    assert result["locations"][0]["physicalLocation"]["region"] == {"startLine": 1}


def test_the_manuals_workflow_may_upload_its_report_after_a_failure():
    block = re.search(r"```yaml\n(on: .*?)```", (ROOT / "docs/ci.md").read_text("utf-8"), re.DOTALL)[1]
    (job,) = yaml.safe_load(block)["jobs"].values()
    check, upload = job["steps"][-2:]
    assert job["permissions"]["security-events"] == "write"
    assert (upload["if"], upload["with"]["sarif_file"]) == ("always()", check["run"].split()[-1])


def test_github_puts_every_error_first(github, tmp_path):
    for name in "ab":
        save(tmp_path / f"{name}.yaml", site("OK", LOW))
    commands = [line.split()[0] for line in github("check") if line.startswith("::")]
    assert commands == ["::error"] * 2 + ["::warning"] * (len(commands) - 2)


def test_a_users_text_stays_text(sarif, junit, github, tmp_path):
    save(tmp_path / "a,b%.yaml", site("OK", LOW, name=HOSTILE))
    lines = github("check")
    assert len(lines) == len(sarif("check")["results"]) + 3
    assert all(
        re.match(r"::(error|warning) file=a%2Cb%25\.yaml,line=\d+,title=[^:,]+::", x) for x in lines[:-3]
    )
    assert not any(line.lstrip().startswith("::") for line in lines[-3:])
    assert not any("##[" in line or "\x1b" in line for line in lines)
    assert "100%250A" in lines[0]
    assert "<i>&\\x1b" in junit("check").find("testsuite").get("name")
    assert "{{0}} [go] (http://x)" in sarif("check")["results"][0]["message"]["text"]


@pytest.mark.parametrize("name", ["sarif", "junit", "github"])
def test_each_says_what_it_was_made_from(run, name):
    path = EXAMPLES / "ok/passing.yaml"
    text = run("check", path, "--format", name).out
    basis = "(application date)" if name == "github" else "application.date"
    assert all(each in text for each in (assess(path).digest, basis, DISCLAIMER))
    assert re.search("rules.digest.{1,12}sha256:", text)


def test_endings_choose_the_format_and_a_folder_run_skips_them(run, tmp_path):
    shutil.copy(EXAMPLES / "ok/passing.yaml", tmp_path)
    run("check", "-o", "a.SARIF.json", "--report", "b.sarif", "--report", "c.xml")
    assert (tmp_path / "a.SARIF.json").read_text() == (tmp_path / "b.sarif").read_text()
    assert ElementTree.parse(tmp_path / "c.xml").getroot().tag == "testsuites"
    (tmp_path / "schema.json").write_text(run("schema", "--report").out)
    assert run("check").code == 0


def test_the_hook_wakes_for_every_input_and_the_configuration(run, tmp_path):
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    names = [*(f"sites/a{ending}" for ending in ENDINGS), "A.XLSX", "permitlint.toml", "pyproject.toml"]
    assert [name for name in names if not re.search(hook["files"], name)] == []
    assert not re.search(hook["files"], "README.md")
    assert hook["always_run"]
    save(tmp_path / "site.yaml", site("OK", LOAD | {"voc_fraction": "85%"}, type="terminal"))
    assert run(*hook["entry"].split()[1:]).code == 1
