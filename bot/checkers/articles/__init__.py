"""Chooses articles from the noun phrase and the text before it, after Miyano, Mizui and Kawai."""
