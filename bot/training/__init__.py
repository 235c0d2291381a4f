"""Builds bot/models from corpora."""
