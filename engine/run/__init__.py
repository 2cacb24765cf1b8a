"""Checking many inputs in one run."""
