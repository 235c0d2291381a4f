"""What GET /metrics reports. Each process counts for itself, and any layer may import this."""

from prometheus_client import Counter, Gauge, Histogram

MESSAGES = Counter("akapen_messages", "Events and API requests answered.", ["transport", "outcome"])
REPLY_SECONDS = Histogram(
    "akapen_reply_seconds",
    "The time from receiving an event to having its reply.",
    ["transport"],
    buckets=(0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60),
)
WAITING = Gauge("akapen_waiting", "Updates that wait for an answer, and replies that wait to be sent.", ["queue"])
SEND_FAILURES = Counter("akapen_send_failures", "Attempts to send a reply that failed.", ["cause"])
