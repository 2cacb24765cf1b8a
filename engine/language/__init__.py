"""The expressions in rule files: parsed, type-checked and compiled to closures."""
