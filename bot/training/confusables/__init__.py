"""Builds the similar-word dictionary and the word-pair table, and fits the checker's weights."""
