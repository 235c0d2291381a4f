"""Fits the article classifiers, and counts how nouns are used, on the parsed native corpus."""
