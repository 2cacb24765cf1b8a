"""Recomputes oil and gas air-permit calculations and judges them against state rules.

The names in `__all__` are the public API. Every submodule is internal.
"""

from .model.problems import InputError, Location, Problem
from .model.report import (
    Assumption,
    Correction,
    Finding,
    Report,
    SourceReport,
    Status,
    SubmissionReport,
    Tool,
    Totals,
    Verdict,
)
from .run.api import check
from .version import VERSION as __version__

__all__ = [
    "Assumption",
    "Correction",
    "Finding",
    "InputError",
    "Location",
    "Problem",
    "Report",
    "SourceReport",
    "Status",
    "SubmissionReport",
    "Tool",
    "Totals",
    "Verdict",
    "__version__",
    "check",
]
