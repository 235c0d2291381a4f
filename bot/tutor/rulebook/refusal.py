"""A teacher's input that can't be taken."""


class Refusal(Exception):
    """`cause` is a key under `faults` in dashboard-rules.yaml, `values` are for its text, and `field` is at fault."""

    def __init__(self, cause: str, field: str = "", /, **values: object) -> None:
        super().__init__(cause)
        self.cause, self.field, self.values = cause, field, values
        # Where it is in an imported file.
        self.file_line: int | None = None
