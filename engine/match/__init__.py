"""Matching facts against conjunctions, by durable-rules or in plain Python."""
