"""Builds bot/models/collocations: counts from native text, and weights from corrected text."""
