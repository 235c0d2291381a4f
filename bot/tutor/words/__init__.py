"""Words on request: glosses, partners, the learner's own list and level."""
