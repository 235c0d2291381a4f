"""`akapen doctor`: says what would stop Akapen from working, and how to mend it. It changes nothing."""
