"""Weighs what every checker proposes, and decides what the learner is told."""
