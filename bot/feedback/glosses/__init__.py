"""What words mean, in the learner's language, and which words of a text are worth glossing."""
