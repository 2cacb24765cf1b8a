"""The published equations, as pure functions that know nothing of files, rules or states."""
