"""Failures that the user can mend."""


class UserError(Exception):
    """Shown as one sentence, with no traceback."""
