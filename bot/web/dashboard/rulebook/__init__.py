"""The dashboard's rulebook pages."""
