"""Text to parsed sentences; words, their forms and the language model."""
