"""Findings to explanations, through the templates that teachers edit."""
