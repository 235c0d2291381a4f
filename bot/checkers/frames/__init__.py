"""Error case frames: preposition errors as patterns that a person can read, change and explain."""
