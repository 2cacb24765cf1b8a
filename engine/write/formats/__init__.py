"""A module for each report format. `catalog.py` lists them."""
