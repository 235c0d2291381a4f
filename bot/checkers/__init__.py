"""Parsed sentences to findings."""
