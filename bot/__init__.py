"""Akapen, an English tutor. docs/architecture.md names what is public."""
