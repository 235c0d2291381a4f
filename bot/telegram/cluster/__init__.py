"""Shares the work among any number of processes, through Procrastinate on PostgreSQL."""
