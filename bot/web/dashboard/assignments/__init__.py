"""Setting a drill or some writing, and seeing what came of it."""
