"""Fits the judge."""
