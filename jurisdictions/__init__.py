"""One folder of YAML for each state."""
