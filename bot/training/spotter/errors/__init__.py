"""The error generator: damages parsed native sentences as learners would write them."""
