"""Times as they are stored."""

from datetime import UTC, datetime


def timestamp(moment: datetime) -> str:
    """Of one length, so that times sort as text."""
    return moment.astimezone(UTC).isoformat(timespec="microseconds").replace("+00:00", "Z")


def now() -> str:
    return timestamp(datetime.now(UTC))
