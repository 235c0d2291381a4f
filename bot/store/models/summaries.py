"""Totals that keep the dashboard quick."""
