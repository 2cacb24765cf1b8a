"""The comparison of two submittals, for people and for programs."""
