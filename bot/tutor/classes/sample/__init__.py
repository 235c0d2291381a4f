"""The sample class of `akapen demo`."""
