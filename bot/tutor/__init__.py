"""The conversation with a learner, whatever carries it."""
