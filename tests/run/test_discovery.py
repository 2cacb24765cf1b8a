import json

from support import LOAD, save, site


def test_a_repository_is_checked_without_its_other_files(run, tmp_path):
    (tmp_path / "sites").mkdir()
    save(tmp_path / "sites/A.YML", site("OK", LOAD))
    (tmp_path / "sites/loop").symlink_to(tmp_path)
    others = {
        ".github/ci.yaml": "on: push",
        "sites/.draft.yaml": "[",
        "sites/~$book.xlsx": "lock",
        "package.json": "{}",
        "env/pyvenv.cfg": "",
        "env/data.json": "{}",
        "ours/rules.yaml": "rules: []",
        "columns.yaml": "AFE: note",
        "schema.json": run("schema").out,
    }
    for name, text in others.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    for _ in range(2):
        assert (
            run("check", ".", "--rules", "ours", "--columns", "columns.yaml", "-o", "report.json").code == 0
        )
    report = json.loads((tmp_path / "report.json").read_text())
    assert [each["path"] for each in report["submissions"]] == ["sites/A.YML"]


def test_a_file_that_is_no_submission_is_reported_once(run, tmp_path):
    (tmp_path / "settings.yaml").write_text("theme: dark\npages: 3\n")
    (error,) = json.loads(run("check", ".", "--format", "json").out)["errors"]
    assert "not a submission" in error["message"]


def test_a_file_named_twice_is_checked_once(run, tmp_path):
    save(tmp_path / "site.yaml", site("OK", LOAD))
    assert len(json.loads(run("check", ".", "site.yaml", "--format", "json").out)["submissions"]) == 1


def test_a_submission_with_another_tools_name_is_still_checked(run, tmp_path):
    save(tmp_path / "environment.yml", site("OK", LOAD | {"voc_fraction": "50%"}))
    assert run("check", ".").code == 1
