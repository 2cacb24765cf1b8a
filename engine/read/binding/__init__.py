"""From a tree of text to a submission, each value typed by its field."""
