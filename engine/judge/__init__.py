"""From a submission and a rulebook to figures, findings and a verdict."""
