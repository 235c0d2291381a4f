"""ASPEC-II: a grammar with constraints, its chart parser, and what can be said when a parse fails."""
