"""The sending rate, held across processes by the database's clock."""

from procrastinate import PsycopgConnector

from bot.telegram.cluster.connecting import as_outage
from bot.telegram.pacing import Limit, Pace

NOW = "date_part('epoch', clock_timestamp())"
RESERVE = f"""
    INSERT INTO telegram_pace AS pace
    VALUES (%(key)s, array_fill(0::float8, ARRAY[%(slots)s::int - 1]) || ({NOW} + %(seconds)s))
    ON CONFLICT (key) DO UPDATE SET free_at = pace.free_at[2:] || (greatest(pace.free_at[1], {NOW}) + %(seconds)s)
    RETURNING free_at[cardinality(free_at)] - {NOW} AS seconds
"""
BUSY_FOR = f"SELECT unnest(free_at) - {NOW} AS seconds FROM telegram_pace WHERE key = %(key)s"
PRUNE = f"DELETE FROM telegram_pace WHERE free_at[cardinality(free_at)] < {NOW}"


class SharedPace(Pace):
    def __init__(self, connector: PsycopgConnector) -> None:
        self._connector = connector

    async def reserve(self, key: str, limit: Limit) -> float:
        with as_outage():
            row = await self._connector.execute_query_one_async(RESERVE, key=key, **limit._asdict())
        return float(row["seconds"])

    async def busy_for(self, key: str) -> list[float]:
        with as_outage():
            return [row["seconds"] for row in await self._connector.execute_query_all_async(BUSY_FOR, key=key)]

    async def prune(self) -> None:
        with as_outage():
            await self._connector.execute_query_async(PRUNE)
