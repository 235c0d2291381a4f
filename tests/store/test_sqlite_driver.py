import asyncio
import threading

import pytest
from sqlalchemy import text

NUMBERS = (
    "SELECT x FROM (WITH RECURSIVE n(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM n WHERE x < :last) SELECT x FROM n)"
)


@pytest.mark.parametrize("last", [3, 20_000])
async def test_a_query_gives_all_its_rows_and_spoils_no_write_however_long_it_is(database, last):
    async with database.writing() as connection:
        await connection.execute(text("INSERT INTO telegram_marks VALUES ('kept', '2030-01-01')"))
        assert list(await connection.scalars(text(NUMBERS), {"last": last})) == list(range(1, last + 1))
        streamed = await connection.stream_scalars(text(NUMBERS), {"last": last})
        assert [number async for number in streamed] == list(range(1, last + 1))
    async with database.transaction() as session:
        assert await session.scalar(text("SELECT mark FROM telegram_marks")) == "kept"


@pytest.mark.parametrize(("last", "is_quick"), [(3, True), (20_000, False)])
async def test_only_a_quick_query_runs_on_the_event_loop(database, last, is_quick):
    async with database.engine.connect() as connection:
        driver = (await connection.get_raw_connection()).driver_connection
        await driver.create_function("thread", 0, lambda: str(threading.get_ident()))
        thread = await connection.scalar(text(f"SELECT thread(), max(x) FROM ({NUMBERS})"), {"last": last})
    assert (thread == str(threading.get_ident())) == is_quick


async def test_a_run_of_queries_lets_other_tasks_in(database):
    async with database.engine.connect() as connection:
        other = asyncio.create_task(asyncio.sleep(0))
        for _ in range(5):
            await connection.scalar(text("SELECT 1"))
        assert other.done()
