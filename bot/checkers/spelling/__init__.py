"""Spelling and typing."""
