from hypothesis import given
from hypothesis import strategies as st

from bot.telegram.keyboards import ROW_WIDTH, rows_of
from bot.tutor.replies import Button

BUTTONS = st.builds(Button, st.text("aあ", min_size=1, max_size=25), st.just("a:"), st.booleans())


def labels(*names):
    return [[button.label for button in row] for row in rows_of([Button(name, "a:") for name in names])]


@given(st.lists(BUTTONS, max_size=60))
def test_rows_keep_the_order_and_the_breaks_and_fit(buttons):
    rows = rows_of(buttons)
    assert [button for row in rows for button in row] == buttons
    for row in rows:
        assert not any(button.new_row for button in row[1:])
        widest = max(len(button.label) + button.label.count("あ") for button in row)
        assert len(row) == 1 or (len(row) <= 8 and len(row) * widest < ROW_WIDTH)


def test_the_usual_three_share_a_row_and_long_labels_do_not():
    assert labels("Why?", "Practise", "I was right") == [["Why?", "Practise", "I was right"]]
    assert labels("Yes, erase everything now", "No") == [["Yes, erase everything now"], ["No"]]
