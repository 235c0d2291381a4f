import pytest

from bot.tutor.correction.english import is_english


@pytest.mark.parametrize(
    "text",
    [
        "ok",
        "recieve",
        "Me no like",
        "helo my frend",
        "I lik pley futbol",
        "sory i dont undrstand",
        "Yestaday wether beutiful",
        "I like おにぎり",
        "What does お疲れ様でした mean?",
        "I am Jose de la Cruz",
        "Yesterday I ate paella con mariscos",
        "Ｉ ｌｉｋｅ ｔｅａ",
    ],
)
def test_learners_english_is_english(text):
    assert is_english(text)


@pytest.mark.parametrize(
    "text",
    [
        "Hola, como estas?",
        "Me llamo Juan",
        "Mañana voy a la escuela con mi hermano.",
        "Je suis Paul",
        "J’aime beaucoup l’école.",
        "Ich habe einen Hund.",
        "Я люблю читать книги.",
        "これはpen",
        "私はiPhoneとMacBookが好きです",
        "¿Bebes?",
    ],
)
def test_other_languages_are_not(text):
    assert not is_english(text)
