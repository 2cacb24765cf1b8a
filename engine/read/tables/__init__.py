"""CSV, TSV and workbooks, turned into the same trees that YAML gives."""
