"""Fields, tables and rules that hold in every state."""
