"""Rebuilds the confusion sets, the native case frames, and the mined and general error case frames."""
