import ast
import re
import subprocess
import sys
import tomllib
from collections import Counter
from graphlib import TopologicalSorter

import pytest

from permitlint.rulebook.library import open_library
from support import EXAMPLES, ROOT

ENGINE = ROOT / "engine"
MODULES = sorted(ENGINE.rglob("*.py"))
#: The manual's table of packages is the order that imports must follow.
LAYERS = re.findall(
    r"(?m)^\| `(\w+)` \|", (ROOT / "docs/architecture.md").read_text("utf-8").partition("Within")[0]
)


def imports(path):
    """Each imported module: the engine's as a tuple of names, and any other as its top-level name."""
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.partition(".")[0]
        elif isinstance(node, ast.ImportFrom):
            base = (*path.parents[node.level - 1].relative_to(ENGINE).parts, *(node.module or "").split("."))
            base = tuple(filter(None, base))
            is_module = ENGINE.joinpath(*base).with_suffix(".py").is_file() and base
            yield from [base] if is_module else ((*base, alias.name) for alias in node.names)


def name_of(path):
    return path.relative_to(ENGINE).with_suffix("").parts


def test_the_manual_lists_every_package():
    assert sorted(LAYERS) == sorted(path.parent.name for path in ENGINE.glob("*/__init__.py"))


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_point_one_way(layer):
    allowed = {"model", "write"} if layer == "write" else set(LAYERS[: LAYERS.index(layer) + 1])
    used = {
        each[0]
        for path in (ENGINE / layer).rglob("*.py")
        for each in imports(path)
        if isinstance(each, tuple)
    }
    assert used <= allowed | {"version"}


def test_no_modules_import_each_other():
    graph = {name_of(path): {each for each in imports(path) if isinstance(each, tuple)} for path in MODULES}
    assert len(list(TopologicalSorter(graph).static_order())) >= len(MODULES)


def test_one_file_imports_durable_rules():
    assert [path.name for path in MODULES if "durable_rules_engine" in imports(path)] == ["durable.py"]


def test_no_state_is_named_in_python():
    states = open_library().jurisdictions.values()
    names = "|".join(f'{each.name}|(?<![\\w-]){each.code}-[A-Z]|"{each.code}"' for each in states)
    assert [path.name for path in MODULES if re.search(names, path.read_text("utf-8"))] == []


@pytest.mark.parametrize("report", ["text", "json"])
def test_an_ordinary_check_imports_no_heavy_library(report):
    script = (
        "import sys\n"
        "from permitlint.cli.main import main\n"
        "main(sys.argv[1:])\n"
        "heavy = {'flask', 'werkzeug', 'waitress', 'jinja2', 'openpyxl', 'tqdm', 'multiprocessing'}\n"
        "heavy |= {'docx', 'lxml'}\n"
        "sys.exit(' '.join(heavy & sys.modules.keys()) or 0)"
    )
    paths = [EXAMPLES / "ok/failing.yaml", EXAMPLES / "tables/sites.csv"]
    done = subprocess.run(
        [sys.executable, "-c", script, "check", *paths, "--format", report], capture_output=True, check=False
    )
    assert (done.returncode, done.stderr) == (0, b"")


def test_no_two_modules_share_a_name():
    names = Counter(path.name for path in MODULES if path.stem != "__init__")
    assert [name for name, count in names.items() if count > 1] == []


def test_the_wheel_lists_every_package():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"]["packages"]
    assert {".".join(("permitlint", *name_of(path)[:-1])) for path in MODULES} <= set(listed)


def test_no_kind_or_pollutant_is_named_in_python():
    """Outside the flash and the released names. A comment may give one as an example."""
    vocabulary = open_library().vocabulary
    # `other` is a released name, and `co` and `pm` begin too many words.
    names = {*vocabulary.kinds, *vocabulary.pollutants} - {"other", "co", "pm"}
    named = re.compile(rf"(?i)(?<![a-z])({'|'.join(names)})(?![a-z])")

    def texts(path):
        nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
        docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
        constants = (node for node in nodes if isinstance(node, ast.Constant) and node not in docstrings)
        return [node.value for node in constants if isinstance(node.value, str)]

    own = [path for path in MODULES if "flash" not in path.stem and path.stem != "released"]
    assert [(path.name, text) for path in own for text in texts(path) if named.search(text)] == []
