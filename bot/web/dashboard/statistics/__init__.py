"""The dashboard's statistics pages."""
