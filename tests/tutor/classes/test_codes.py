import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.tutor.classes.codes import ALPHABET, LENGTH, TYPED_LENGTH, new_code, read_code, typed_form
from bot.tutor.classes.names import looks_like_a_name, tidy_name

codes = st.text(ALPHABET, min_size=LENGTH, max_size=LENGTH)


def test_codes_differ_and_fit_a_deep_link():
    made = {new_code() for _ in range(500)}
    assert len(made) == 500
    assert all(code.isascii() and code.isalnum() and len(code) <= 64 for code in made)


@given(codes)
def test_a_code_is_read_however_it_is_typed(code):
    typed = typed_form(code)
    full_width = "".join(chr(ord(each) + 0xFEE0) for each in typed)
    on_a_russian_keyboard = typed.translate(str.maketrans("ACEKM", "асекм"))
    for text in (typed, typed.lower(), " ".join(typed), f'"{typed}".', full_width, on_a_russian_keyboard):
        assert read_code(text) == code[:TYPED_LENGTH]
    assert read_code(f"https://t.me/a_bot?start={code}") == read_code(f"http://school/?join={code}") == code


@given(st.text())
def test_any_text_gives_a_code_of_a_known_length_or_nothing(text):
    assert len(read_code(text)) in (0, TYPED_LENGTH, LENGTH)


@pytest.mark.parametrize(
    "name", ["Yui", "yui tanaka", "Yui T.", "María del Carmen Ruiz", "田中 結衣", "Анна", "O'Neil"]
)
def test_names(name):
    assert looks_like_a_name(name)


@pytest.mark.parametrize("text", ["He will go back Japan.", "I like dogs", "It rains.", "why?", "123", "x" * 61])
def test_sentences_are_not_names(text):
    assert not looks_like_a_name(text)


def test_a_name_is_one_line_that_cannot_reorder_its_neighbours():
    assert tidy_name(" Yui\n\u202eTanaka\0 ") == "Yui Tanaka"
