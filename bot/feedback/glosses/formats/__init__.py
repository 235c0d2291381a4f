"""Reads the dictionary files that `akapen glosses import` accepts."""
