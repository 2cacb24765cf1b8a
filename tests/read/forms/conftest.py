import pytest

from forms import checked, written


@pytest.fixture
def check(tmp_path):
    def sheets(*sheets, ending="xlsx", columns=None, **options):
        if columns:
            (options.setdefault("columns", tmp_path / "columns.yaml")).write_text(columns, encoding="utf-8")
        return checked(written(tmp_path, *sheets, ending=ending), **options)

    return sheets
