"""The chat page. It is plain forms; the script only spares the reload."""
