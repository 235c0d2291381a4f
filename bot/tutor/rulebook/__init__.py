"""A class's own frames, messages, glosses and accepted words."""
