"""Carries the conversation over Telegram."""
