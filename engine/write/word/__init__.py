"""The letter as a Word file. Only this package imports python-docx, and `seal` does without it."""
