"""What is kept between messages, on SQLite or PostgreSQL."""
