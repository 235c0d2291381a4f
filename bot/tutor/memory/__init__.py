"""What the tutor remembers: progress, history, disputes and the personal dictionary."""
