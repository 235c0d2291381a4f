import re

import pytest


@pytest.fixture
def sato(person):
    return person("Sato")


@pytest.fixture
def new_class(sato):
    """Gives the code that is in the class's link."""

    async def open_(name="Class 2B"):
        return re.search(r"join=(\w+)", (await sato.send(f"/newclass {name}")).text)[1]

    return open_


@pytest.fixture
def member(person):
    async def join(name, code):
        learner = person(name)
        await learner.send(f"/join {code}")
        await learner.tap("I agree")
        return learner

    return join
