"""Trains the spotter on learner text and on native text that a generator has damaged."""
