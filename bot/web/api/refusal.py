"""Why a request is turned down."""


class Refusal(Exception):
    """`reason` is a key in api.yaml, and `values` fill it in."""

    def __init__(self, status: int, reason: str, **values: object) -> None:
        super().__init__(reason)
        self.status, self.reason, self.values = status, reason, values
