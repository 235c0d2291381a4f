"""Carries the conversation over HTTP."""
