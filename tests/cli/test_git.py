import json
import os
import shutil
import subprocess

import pytest
import yaml

from support import LOAD, ROOT, save, site

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="it needs git")


def test_the_hook_leaves_out_what_git_ignores_and_nothing_else(run, tmp_path, monkeypatch):
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)
    for folder in ("build", "sites", "new"):
        (tmp_path / folder).mkdir()
    (tmp_path / ".gitignore").write_text("build/\n*.tmp.yaml\n")
    for name in ("build/data.json", "sites/é 1.tmp.yaml", "new/a.tmp.yaml"):
        (tmp_path / name).write_text("[")
    wanted = ["new/b.yaml", "sites/tracked.tmp.yaml"]
    for name in wanted:
        save(tmp_path / name, site("OK", LOAD))
    for words in (["init", "-q"], ["add", "-f", wanted[1]]):
        subprocess.run(["git", *words], capture_output=True, check=True)
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    command = hook["entry"].split()[1:]
    ran = run(*command, "--format", "json")
    paths = [each["path"].replace("\\", "/") for each in json.loads(ran.out)["submissions"]]
    assert (ran.code, paths) == (0, wanted)
    assert run("check").code == 2
    monkeypatch.chdir("sites")
    assert run(*command, "..").code == 0
