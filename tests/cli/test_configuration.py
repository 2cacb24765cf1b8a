import json

import pytest

from permitlint.run.discovery import Exclusions
from support import LOAD, save, site


@pytest.fixture
def repository(tmp_path):
    for folder in (".git", "sites", "drafts"):
        (tmp_path / folder).mkdir()
    save(tmp_path / "sites/warned.yaml", site("OK", LOAD))
    (tmp_path / "drafts/broken.yaml").write_text("[")
    return tmp_path


@pytest.mark.parametrize(
    ("name", "head"), [("permitlint.toml", ""), ("pyproject.toml", "[tool.permitlint]\n")]
)
def test_the_file_sets_defaults_and_flags_win(run, repository, name, head):
    (repository / name).write_text(f'{head}exclude = ["drafts/"]\nfail-on = "warning"\n')
    assert run("check").code == 1
    assert run("check", "--fail-on", "fail").code == 0
    assert run("check", "--exclude", "other").code == 2
    assert run("check", "drafts/broken.yaml").code == 2


def test_its_paths_are_relative_to_the_file(run, repository, monkeypatch):
    (repository / "permitlint.toml").write_text('waivers = "waivers.yaml"\nrules = ["ours"]\n')
    (repository / "waivers.yaml").write_text("waivers: []")
    (repository / "ours").mkdir()
    (repository / "ours/notes.yaml").write_text("not_checked: [Our own flare policy]")
    monkeypatch.chdir(repository / "sites")
    assert (
        "Our own flare policy"
        in json.loads(run("check", "--format", "json").out)["submissions"][0]["not_checked"]
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('\nfail_on = "warning"', "permitlint.toml:2: Unknown key 'fail_on'. Did you mean fail-on?"),
        ('fail-on = "never"', '"fail" or "warning"'),
        ("exclude = 3", "list of patterns"),
        ("exclude = [", "TOML syntax error"),
        ('waivers = "absent.yaml"', "no such file"),
    ],
)
def test_a_faulty_file_is_an_error(run, repository, text, words):
    (repository / "permitlint.toml").write_text(text)
    ran = run("check", "sites")
    assert (ran.code, ran.out) == (2, "")
    assert words in " ".join(ran.err.split())


def test_another_tools_pyproject_is_left_alone(run, repository):
    (repository / "pyproject.toml").write_text("not = toml at all")
    assert run("check", "sites").code == 0


@pytest.mark.parametrize(
    ("pattern", "covered", "kept"),
    [
        ("drafts", "a/drafts/x.yaml", "redrafts/x.yaml"),
        ("*.bak.yaml", "a/x.bak.yaml", "a/x.yaml"),
        ("a/*.yaml", "a/x.yaml", "b/a/x.yaml"),
        ("./a/**", "a/b/x.yaml", "ab/x.yaml"),
        ("**/old/*.csv", "a/b/old/x.csv", "old/x.yaml"),
    ],
)
def test_patterns_read_as_in_gitignore(pattern, covered, kept):
    assert (Exclusions(".", [pattern]).covers(covered), Exclusions(".", [pattern]).covers(kept)) == (
        True,
        False,
    )


def test_a_negated_pattern_is_refused_since_its_files_would_go_unchecked(run, repository):
    (repository / "permitlint.toml").write_text('exclude = ["b*.yaml", "!drafts/broken.yaml"]')
    ran = run("check")
    assert (ran.code, "cannot bring files back" in ran.err) == (2, True)


def test_an_unrelated_file_is_told_how_to_be_left_out(run, repository):
    (repository / "sites/pod.yaml").write_text("apiVersion: v1")
    (error,) = json.loads(run("check", "sites", "--format", "json").out)["errors"]
    assert "`exclude` in permitlint.toml" in error["message"]
