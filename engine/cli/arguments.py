"""The commands and their flags."""

from argparse import (
    ArgumentParser,
    ArgumentTypeError,
    BooleanOptionalAction,
    Namespace,
    RawDescriptionHelpFormatter,
)
from collections.abc import Callable, Sequence

from ..write.catalog import FORMATS

_EXIT_CODES = """exit codes:
  0  nothing at or above --fail-on
  1  a finding at or above --fail-on
  2  an input or a report failed, a verdict is incomplete, or no submission was found
  130  interrupted"""
_DIFF_EXIT_CODES = """exit codes:
  0  no new finding at or above --fail-on
  1  a new finding at or above --fail-on
  2  an input could not be read, or a verdict is newly incomplete"""
USUAL_PORT = 8642
#: The most that Windows allows in one pool.
_MOST_JOBS = 61
_TEMPLATE = "the letterhead for a Word letter: a .docx or .dotx file"
AddCommand = Callable[..., ArgumentParser]


def _count(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= _MOST_JOBS:
        raise ArgumentTypeError(f"give a whole number from 1 to {_MOST_JOBS}")
    return int(text)


def _rule_folders(parser: ArgumentParser) -> ArgumentParser:
    purpose = "also load this folder of rules: a company's own, or a new state; repeatable"
    parser.add_argument("--rules", action="append", metavar="DIR", help=purpose)
    parser.add_argument(
        "--config", metavar="FILE", help="default: the nearest permitlint.toml or pyproject.toml"
    )
    return parser


def _rules(add: AddCommand) -> None:
    actions = add("rules", "list, show or test the rules").add_subparsers(dest="action", required=True)
    for name, purpose, count in (
        ("list", "each rule's id, level and title", "*"),
        ("show", "one rule in full", "+"),
        ("test", "run the examples inside the rules", "*"),
    ):
        parser = _rule_folders(actions.add_parser(name, help=purpose, allow_abbrev=False))
        parser.add_argument("ids", nargs=count, metavar="ID", help="only these rules")
        parser.add_argument("--state", "--jurisdiction", help="only the rules that hold in this state")


def _reading(parser: ArgumentParser) -> ArgumentParser:
    """The flags of every command that reads submissions."""
    flag = _rule_folders(parser).add_argument
    flag(
        "--as-of", metavar="DATE", help="apply the rules of this date; default: application.date, else today"
    )
    flag("--waivers", metavar="FILE", help="deviations that an agency has approved")
    return _filling(parser)


def _filling(parser: ArgumentParser) -> ArgumentParser:
    """The flags that say what a file does not."""
    flag = parser.add_argument
    flag("--columns", metavar="FILE", help="maps a company's own headers and labels to fields")
    flag("--state", metavar="XX", help="the state, for a file that names none")
    flag(
        "--set",
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="fill a gap, as in county=Weld, or T-501.liquid=crude_oil for one source; repeatable",
    )
    return parser


def _import(add: AddCommand) -> None:
    purpose = "write what forms and tables hold as one YAML submission, to complete and keep"
    flag = _filling(_rule_folders(add("import", purpose))).add_argument
    flag("paths", nargs="+", metavar="FILE", help="the files of one site")
    flag("-o", "--output", metavar="FILE", help="a new .yaml file; default: standard output")


def _explain(add: AddCommand) -> None:
    flag = _reading(
        add("explain", "show the working, step by step, and the room under each limit")
    ).add_argument
    flag("path", metavar="PATH", help="a file, folder or wildcard; - is standard input")
    flag("source", nargs="?", metavar="SOURCE", help="only the source with this id")
    flag("--facility", metavar="NAME", help="only this facility, in a file that has several")


def _check(add: AddCommand) -> None:
    parser = add(
        "check", "recompute submissions and judge them against their state's rules", epilog=_EXIT_CODES
    )
    flag = _reading(parser).add_argument
    flag(
        "paths",
        nargs="*",
        default=["."],
        metavar="PATH",
        help="files, folders or wildcards; - is standard input; default: .",
    )
    flag("--exclude", action="append", metavar="PATTERN", help="leave these out of a folder; repeatable")
    flag("--skip-ignored", action="store_true", help="leave what git ignores out of a folder")
    flag(
        "-j",
        "--jobs",
        type=_count,
        metavar="N",
        help="processes to use; default: one for a small run, else each core",
    )
    flag("--format", choices=FORMATS, help="default: by the ending of -o, else text")
    flag("-o", "--output", metavar="FILE", help="write the report here instead of to standard output")
    flag(
        "--report",
        action="append",
        default=[],
        metavar="FILE",
        help="also write this, in the format of its ending",
    )
    flag("--template", metavar="FILE", help=_TEMPLATE)
    flag("--fail-on", choices=("fail", "warning"), help="the least finding that exits 1; default: fail")
    flag("--allow-incomplete", action=BooleanOptionalAction, help="do not exit 2 for an incomplete verdict")
    flag(
        "-v",
        "--verbose",
        action="store_true",
        help="list every result and pass, the headroom, and each assumption's basis",
    )


def _diff(add: AddCommand) -> None:
    purpose = "compare a resubmittal with the one before: findings, inputs and sources"
    flag = _reading(add("diff", purpose, epilog=_DIFF_EXIT_CODES)).add_argument
    flag("old", metavar="OLD", help="a file or folder")
    flag("new", metavar="NEW", help="a file or folder, in any format")
    flag("--exclude", action="append", metavar="PATTERN", help="leave these out of a folder; repeatable")
    flag(
        "--format",
        choices=("text", "markdown", "html", "json"),
        help="default: by the ending of -o, else text",
    )
    flag("-o", "--output", metavar="FILE", help="write the comparison here instead of to standard output")
    flag("--fail-on", choices=("fail", "warning"), help="the least new finding that exits 1; default: fail")
    flag(
        "--allow-incomplete",
        action=BooleanOptionalAction,
        help="do not exit 2 for a newly incomplete verdict",
    )


def _init(add: AddCommand) -> None:
    flag = _rule_folders(
        add("init", "write a starter file with a state's fields and an example")
    ).add_argument
    flag("state", metavar="STATE", help="its code or its name")
    flag("file", nargs="?", default="site.yaml", metavar="FILE", help=".yaml or .xlsx; default: site.yaml")


def _serve(add: AddCommand) -> None:
    flag = _reading(add("serve", "open a page, on this computer only, that checks files")).add_argument
    flag("--template", metavar="FILE", help=_TEMPLATE)
    flag("--port", type=int, metavar="N", help=f"default: {USUAL_PORT}, or a free one if that is taken")
    flag("--no-browser", action="store_true", help="print the address without opening it")


def build_parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="permitlint",
        description="Recompute oil and gas air-permit calculations and judge them against state rules.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="store_true", help="show the version and the matcher in use")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def add(name: str, purpose: str, epilog: str | None = None) -> ArgumentParser:
        return commands.add_parser(
            name,
            help=purpose,
            description=f"{purpose[0].upper()}{purpose[1:]}.",
            epilog=epilog,
            formatter_class=RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )

    _check(add)
    _explain(add)
    _import(add)
    _diff(add)
    _rules(add)
    _init(add)
    _serve(add)
    schema = _rule_folders(add("schema", "print the JSON Schema of a submission"))
    schema.add_argument("--report", action="store_true", help="print that of the JSON report instead")
    return parser


def parsed(parser: ArgumentParser, arguments: Sequence[str] | None) -> Namespace:
    """Paths may stand on both sides of a flag, which argparse allows only in its later releases."""
    options, rest = parser.parse_known_args(arguments)
    if rest and (not hasattr(options, "paths") or any(each.startswith("-") and each != "-" for each in rest)):
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    if rest:
        options.paths = [*options.paths, *rest]
    return options
