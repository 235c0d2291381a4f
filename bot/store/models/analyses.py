"""The grammar dialogue's state."""
