"""/analyse: finds by dialogue why a sentence doesn't hold together."""
