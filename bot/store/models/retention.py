"""Lets retention find old text without reading past all that it has erased before."""

from sqlalchemy import Index, text

from bot.store.models.history import Message

# It takes the place of erased text, and pages show it where they would have quoted the learner.
ERASED = "…"
# SQLite uses a partial index only if the query spells the condition in the same way.
HAS_TEXT = text(f"text <> '{ERASED}'")

Index("ix_messages_with_text", Message.sent_at, sqlite_where=HAS_TEXT, postgresql_where=HAS_TEXT)
