import pytest

from permitlint.write.formats.markdown_report import line_of
from permitlint.write.html_parts import marked
from permitlint.write.letter.blocks import Code, Strong, message


@pytest.mark.parametrize(
    ("text", "theirs", "runs"),
    [
        ("Give `a_b` or `c`.", [], ["Give ", Code("a_b"), " or ", Code("c"), "."]),
        ("T`1 needs `a`.", ["T`1"], ["T`1 needs ", Code("a"), "."]),
        ("`T` needs `a`", ["`T`"], ["`T` needs ", Code("a")]),
        ("Unknown key '`x`'. Use `y`.", [], ["Unknown key '`x`'. Use ", Code("y"), "."]),
        ("The site's `a` and the tanks' `b`", [], ["The site's ", Code("a"), " and the tanks' ", Code("b")]),
        ("One ` alone", [], ["One ` alone"]),
    ],
)
def test_only_our_backticks_make_code(text, theirs, runs):
    assert message(text, theirs) == runs


def test_html_marks_the_same_backticks_and_escapes_the_rest():
    written = marked("`<T>` has the key '`x`'. Use `a<b`.", ["`<T>`"])
    assert written == "`&lt;T&gt;` has the key &#39;`x`&#39;. Use <code>a&lt;b</code>."


@pytest.mark.parametrize(
    ("runs", "written"),
    [
        (["Give ", Strong("a*"), " (", Code("a_b"), ")."], r"Give **a\*** (`a_b`)."),
        (["@", "team"], "`@team`"),
        (["@team", Code("a`b")], "`@team` `` a`b ``"),
        (["\\", Code("<img src=x>")], r"\\`<img src=x>`"),
        ([Code("a\n# b")], r"`a\n# b`"),
    ],
)
def test_code_lets_nothing_out_in_markdown(runs, written):
    assert line_of(runs) == written
