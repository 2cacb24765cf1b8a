"""Comparing two submittals: which findings and inputs changed, and why a finding went away."""
