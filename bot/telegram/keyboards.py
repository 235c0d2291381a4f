"""Lays buttons out in rows that fit a phone."""

from collections.abc import Sequence
from unicodedata import east_asian_width

from telegram import InlineKeyboardButton, InlineKeyboardMarkup
from telegram.constants import InlineKeyboardMarkupLimit

from bot.tutor.replies import Button

# In letters. Telegram makes a row's buttons equally wide, and cuts off a label that doesn't fit.
ROW_WIDTH = 40
PADDING = 2


def keyboard_of(buttons: Sequence[Button]) -> InlineKeyboardMarkup | None:
    rows = rows_of(buttons[: InlineKeyboardMarkupLimit.TOTAL_BUTTON_NUMBER])
    keys = [[InlineKeyboardButton(button.label, callback_data=button.action) for button in row] for row in rows]
    return InlineKeyboardMarkup(keys) if keys else None


def rows_of(buttons: Sequence[Button]) -> list[list[Button]]:
    rows: list[list[Button]] = []
    for button in buttons:
        if rows and not button.new_row and _fits([*rows[-1], button]):
            rows[-1].append(button)
        else:
            rows.append([button])
    return rows


def _fits(row: Sequence[Button]) -> bool:
    widest = max(sum(2 if east_asian_width(letter) in "WF" else 1 for letter in button.label) for button in row)
    return len(row) <= InlineKeyboardMarkupLimit.BUTTONS_PER_ROW and len(row) * (widest + PADDING) <= ROW_WIDTH
