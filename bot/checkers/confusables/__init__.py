"""Finds real words that look or sound like the one that was meant."""
