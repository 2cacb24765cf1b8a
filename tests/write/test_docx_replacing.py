import pytest

from letters import FAILING, PASSING, letterhead, read, repack, texts


def assert_kept(run, path, words, *flags):
    before = path.read_bytes()
    ran = run("check", PASSING, "-o", path, *flags)
    assert (ran.code, path.read_bytes()) == (2, before)
    assert words in " ".join(ran.err.split())


@pytest.fixture(params=["plain", "on a letterhead"])
def ours(run, tmp_path, request):
    flags = () if request.param == "plain" else ("--template", letterhead(tmp_path / "head.docx"))
    run("check", FAILING, "-o", "letter.docx", *flags)
    return tmp_path / "letter.docx"


def test_an_untouched_letter_is_replaced(run, ours):
    assert run("check", PASSING, "-o", ours).code == 0
    assert "Deficiencies" not in texts(read(ours))


@pytest.mark.parametrize(
    ("part", "old", "new"),
    [
        ("word/document.xml", b"[Date]", b"1 June"),
        ("word/styles.xml", b'w:val="18"', b'w:val="20"'),
        ("docProps/core.xml", b">permitlint<", b">A reviewer<"),
    ],
)
def test_an_edited_letter_is_kept(run, ours, part, old, new):
    repack(ours, lambda content: content.update({part: content[part].replace(old, new)}))
    assert_kept(run, ours, "saved again")


def test_a_document_of_anyone_elses_is_kept(run, tmp_path):
    assert_kept(run, letterhead(tmp_path / "theirs.docx"), "not a report from permitlint")
    (tmp_path / "old.docx").write_text(r"{\rtf1 Word opens this too}")
    assert_kept(run, tmp_path / "old.docx", "not a report from permitlint")


def test_the_template_is_kept_even_if_we_wrote_it(run, ours):
    assert_kept(run, ours, "This is an input", "--template", ours)


@pytest.mark.parametrize("path", [".", "*"])
def test_letters_and_the_template_do_not_trip_a_run(run, tmp_path, path):
    (tmp_path / "site.yaml").write_bytes(PASSING.read_bytes())
    flags = ("--template", letterhead(tmp_path / "head.docx"))
    run("check", "site.yaml", "-o", "sent.docx", "--report", "new.docx", *flags)
    repack(tmp_path / "sent.docx", lambda content: content.update({"word/comments.xml": b""}))
    (tmp_path / "~$sent.docx").write_bytes(b"\x05owner")
    assert run("check", path, "-o", "new.docx", *flags).code == 0
