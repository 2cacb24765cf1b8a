"""From a file's bytes to validated submissions."""
