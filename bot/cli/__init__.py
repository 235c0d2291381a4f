"""The `akapen` command, and the wiring of the parts."""
