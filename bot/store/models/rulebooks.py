"""What teachers have changed for their classes."""
