"""Starter files: a state's fields with a filled example, as YAML or as a workbook."""

from .workbook_file import starter_workbook
from .yaml_file import starter_yaml

__all__ = ["starter_workbook", "starter_yaml"]
