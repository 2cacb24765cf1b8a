"""Which equation gives which figure, and the worksheet that evaluates them on demand."""
