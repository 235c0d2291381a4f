"""A correction: reading a text, ranking its findings, and showing them."""
