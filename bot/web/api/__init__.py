"""Checking for editors and other programs. Nothing that they send is stored."""
