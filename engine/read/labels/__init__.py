"""What a label or a value means, in the words that people use for it."""
