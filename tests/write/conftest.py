import pytest

from support import FLASHING, save, site


@pytest.fixture
def waived(tmp_path):
    """Arguments for a run whose one failure is waived, with one expired waiver and one unused."""
    low = FLASHING | {"separator_pressure": "20 psig", "throughput": "1 bbl/day"}
    save(tmp_path / "site.yaml", site("OK", low))
    terms = {"facility": "Test site", "reason": "Agreed <b>by letter", "approved_by": "Air Division"}
    waivers = [
        terms | {"rule": "OK-VBE-PRESSURE", "until": "2026-12-31"},
        terms | {"rule": "OK-VBE-50-TPY", "until": "2020-06-30"},
        terms | {"rule": "OK-LOAD-VOC-85", "until": "2027-01-31"},
    ]
    save(tmp_path / "waivers.yaml", {"format": 1, "waivers": waivers})
    return "check", "site.yaml", "--waivers", "waivers.yaml", "--as-of", "2026-06-01"
