"""Loading and checking rule folders."""
