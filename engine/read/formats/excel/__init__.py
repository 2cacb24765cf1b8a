"""Workbooks. `xlsx.py` and `xls.py` give stored cells, and `displayed.py` makes grids of them."""
