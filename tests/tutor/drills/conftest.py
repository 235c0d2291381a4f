import pytest

from tests.support.students import Student


@pytest.fixture
def yui(tutor, clock):
    return Student(tutor, clock)
