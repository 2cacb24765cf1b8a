import json

import pytest
import yaml
from jsonschema import Draft202012Validator

import permitlint
from permitlint.read.binding.json_schema import submission_schema
from permitlint.rulebook.library import open_library
from support import EXAMPLES, LOAD, assess, refusals, save, site, substance

HEAD = "facility:\n  name: A\n  jurisdiction: OK\nsources:\n  - id: L1\n    kind: loading\n"


def errors(tmp_path, text, name="site.yaml"):
    (tmp_path / name).write_text(text, encoding="utf-8")
    return [(error.location.line, error.message) for error in permitlint.check(tmp_path / name).errors]


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (HEAD + "    voc_fracton: 85%\n", 7, "Did you mean voc_fraction"),
        (HEAD + "    voc_fracton:\n", 7, "Did you mean voc_fraction"),
        (HEAD + "    fill: splash\n    fill: bottom\n", 8, "first given at line 7"),
        (HEAD + "    tvp: 3\n    vapor_pressure: 4\n", 8, "first given at line 7"),
        (HEAD + "    diameter: 12\n", 7, "belongs to tank sources"),
        (HEAD + "    reported:\n      voc_tyP: 1\n", 8, "Did you mean voc_tpy"),
        (HEAD + "    voc_tpy: 1\n", 7, "under `reported`"),
        (HEAD + "    sample: yes\n", 7, "takes keys and values"),
        (HEAD + "    throughput: [1, 2]\n", 7, "takes one value"),
        (HEAD + "    based_on: L1\n", 7, "loop"),
        (HEAD + "    based_on: L2\n", 7, "no source here has that id"),
        (HEAD + "  - {id: L1, kind: tank}\n", 7, "repeated"),
        (HEAD + "  - {id: L2}\n", 7, "kind is required"),
        (HEAD + "\tfill: splash\n", 7, "tabs"),
        (HEAD + "    notes: 'open\n", 7, "syntax"),
        (HEAD + "    notes: \x01\n", 7, "control character"),
        (HEAD + "    notes: *gone\n", 7, "anchor"),
        (HEAD.replace("OK", "ZZ"), 3, "TX"),
        (HEAD.replace("  name: A\n", ""), 1, "facility.name is required"),
        ("format: 2\n" + HEAD + "    newer_key: 1\n", 1, "Upgrade"),
        ("facility: {name: A, jurisdiction: OK}\nsources: []\n", 2, "no sources"),
        ("- a\n- b\n", 1, "not a submission"),
        ("# nothing\n", None, "empty"),
    ],
)
def test_a_fault_gets_its_line_and_a_remedy(tmp_path, text, line, words):
    ((found, message),) = errors(tmp_path, text)
    assert found == line
    assert words in message


def test_all_of_a_files_faults_come_at_once(tmp_path):
    text = HEAD + "    throughput: 5\n    colr: red\n    voc_fraction: 120%\n"
    assert [line for line, _ in errors(tmp_path, text)] == [7, 8, 9]


def test_a_json_syntax_error_has_its_line(tmp_path):
    assert errors(tmp_path, '{\n"facility": {},\n}', "site.json")[0][0] == 3


def test_a_repeated_json_key_is_refused(tmp_path):
    text = json.dumps(site("OK", LOAD)).replace('"fill"', '"fill": "splash",\n"fill"')
    assert errors(tmp_path, text, "site.json") == [
        (2, "'fill' is repeated; it is first given at line 1. Keep one.")
    ]


def test_json_gives_the_same_answer_as_a_mapping(tmp_path):
    content = site("OK", LOAD | {"notes": "naïve 😀"})
    (tmp_path / "site.json").write_text(json.dumps(content, indent="\t"))
    report = assess(tmp_path / "site.json")
    assert substance(report) == substance(assess(content))
    assert report.sources[0].notes == "naïve 😀"


def test_yaml_does_not_retype_text(tmp_path):
    (tmp_path / "site.yaml").write_text(HEAD.replace("name: A", "name: NO").replace("L1", "010"))
    report = assess(tmp_path / "site.yaml")
    assert (report.facility, report.sources[0].id) == ("NO", "010")


def test_anchors_and_merges_are_read(tmp_path):
    text = (
        HEAD.replace("- id", "- &first\n    id")
        + "    method: ap42_factor\n    liquid: crude\n    fill: bottom\n"
    )
    (tmp_path / "site.yaml").write_text(text + "  - {<<: *first, id: L2, fill: splash}\n")
    assert [each.as_submitted["loading_factor"] for each in assess(tmp_path / "site.yaml").sources] == [2, 5]


def test_a_bad_document_stops_no_other_in_its_file(tmp_path):
    (tmp_path / "sites.yaml").write_text(f"{HEAD}    oops: 1\n---\n{HEAD}")
    report = permitlint.check(tmp_path / "sites.yaml")
    assert (len(report.errors), len(report.submissions)) == (1, 1)


def test_a_mapping_that_holds_itself_is_refused():
    content = site("OK", LOAD)
    content["notes"] = content
    assert "Nesting" in refusals(content)[0]


@pytest.mark.parametrize(
    "path", sorted(EXAMPLES.glob("*/*.yaml")), ids=lambda path: f"{path.parent.name}/{path.name}"
)
def test_the_published_schema_accepts_each_example(path):
    content = json.loads(json.dumps(yaml.load(path.read_text("utf-8"), TextDates), default=str))
    Draft202012Validator(submission_schema(open_library().vocabulary)).validate(content)


class TextDates(yaml.SafeLoader):
    """Editors read YAML 1.2, in which a date is text."""


TextDates.add_constructor("tag:yaml.org,2002:timestamp", yaml.SafeLoader.construct_yaml_str)


def test_the_published_schema_refuses_a_field_of_another_kind():
    schema = submission_schema(open_library().vocabulary)
    Draft202012Validator.check_schema(schema)
    assert Draft202012Validator(schema).is_valid(site("OK", LOAD))
    assert not Draft202012Validator(schema).is_valid(site("OK", LOAD | {"diameter": 12}))
    assert Draft202012Validator(schema).is_valid(site("Oklahoma", LOAD | {"liquid": "Crude Oil"}))
    assert not Draft202012Validator(schema).is_valid(site("OK", LOAD | {"liquid": "crude oyl"}))


def test_no_break_spaces_may_indent_and_follow_a_key(tmp_path):
    path = save(tmp_path / "site.yaml", site("OK", LOAD))
    path.write_text(path.read_text().replace(" ", "\xa0"), encoding="utf-8")
    assert round(assess(path).totals.per_rules["voc_tpy"], 3) == 6.594


def test_notes_go_by_their_other_names_under_any_key():
    report = assess(site("OK", LOAD | {"Comments": "North rack"}, remarks="Sold in May"))
    assert report.sources[0].notes == "North rack"
