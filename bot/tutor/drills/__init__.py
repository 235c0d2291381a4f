"""Practice: sessions, their schedule, and topics to write about."""
