import json

import pytest

from support import LOAD, save, site

LOCK = b"\x05Owner".ljust(165)


@pytest.fixture
def checked(run, tmp_path):
    (tmp_path / "Sites [2026]").mkdir()
    for name in ("a1.yaml", "a2.yaml", "a[1].yaml", "Sites [2026]/b.yaml"):
        save(tmp_path / name, site("OK", LOAD))

    def paths(*arguments):
        report = json.loads(run("check", *arguments, "--format", "json").out)
        return [
            [each["path"].replace("\\", "/") for each in report[key]] for key in ("submissions", "errors")
        ]

    return paths


@pytest.mark.parametrize(
    ("pattern", "names"),
    [
        ("*.yaml", ["a1.yaml", "a2.yaml", "a[1].yaml"]),
        ("a?.yaml", ["a1.yaml", "a2.yaml"]),
        ("a[12].yaml", ["a1.yaml", "a2.yaml"]),
        ("a[1].yaml", ["a[1].yaml"]),
        ("Sites [2026]/*.yaml", ["Sites [2026]/b.yaml"]),
        ("**/b.yaml", ["Sites [2026]/b.yaml"]),
        ("S*", ["Sites [2026]/b.yaml"]),
    ],
)
def test_a_pattern_that_the_shell_left_is_expanded(checked, pattern, names):
    assert checked(pattern) == [names, []]


def test_a_pattern_that_matches_nothing_is_an_error_of_its_own(checked):
    assert checked("*.xlsx", "a1.yaml") == [["a1.yaml"], ["*.xlsx"]]


def test_a_wildcard_takes_in_no_lock_report_or_setting(run, checked, tmp_path):
    (tmp_path / "~$a.xlsx").write_bytes(LOCK)
    (tmp_path / "permitlint.toml").write_text('rules = ["ours"]')
    (tmp_path / "ours").mkdir()
    (tmp_path / "ours/rules.yaml").write_text("rules: []")
    run("check", "a1.yaml", "-o", "review.xlsx")
    strays = ["~$a.xlsx", "review.xlsx", "permitlint.toml", "ours/rules.yaml"]
    assert checked("a1.yaml", *strays, "--report", "review.xlsx") == [["a1.yaml"], []]
    assert checked("**/*.*") == [["Sites [2026]/b.yaml", "a1.yaml", "a2.yaml", "a[1].yaml"], []]
    assert [run("check", *paths).code for paths in (strays, ["*.xlsx"])] == [2, 2]
    assert "Excel's lock" in run("check", "~$a.xlsx").out


def test_explain_takes_a_pattern(run, checked):
    assert run("explain", "a1.y*", "L1") == run("explain", "a1.yaml", "L1")._replace(code=0)


@pytest.mark.parametrize(
    ("flag", "text"),
    [("--waivers", "waivers: []"), ("--columns", "AFE: note"), ("--config", ""), ("--rules", "rules: []")],
)
def test_a_setting_takes_a_pattern(run, checked, tmp_path, flag, text):
    assert "matches this pattern" in run("check", "a1.yaml", flag, "set*").err
    (tmp_path / "set1.yaml").write_text(text)
    assert run("check", "a1.yaml", flag, "set*").code == 0
    (tmp_path / "set2.yaml").write_text(text)
    ran = run("check", "a1.yaml", flag, "set*")
    assert (ran.code, "takes one file" in ran.err) == ((0, False) if flag == "--rules" else (2, True))
