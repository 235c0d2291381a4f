"""A learner's settings, first steps and data."""
