"""The published equations: numbers in, a number out, and no other knowledge."""
