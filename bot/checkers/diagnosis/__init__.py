"""Says what kind of error an edit mends, and why."""
