"""What this feature responds to."""

from functools import partial

from bot.tutor.drills.answering import ask_again, offer_practice, take_button, take_option, take_text
from bot.tutor.drills.daily import send_daily_drills
from bot.tutor.drills.daily_settings import pause, press_daily, resume, set_time, show_daily, take_time
from bot.tutor.drills.exercise import Outcome
from bot.tutor.drills.session import practise_message, start_session
from bot.tutor.drills.topic import give_topic
from bot.tutor.feature import Feature

FEATURE = Feature(
    commands={
        **dict.fromkeys(("practice", "practise"), lambda turn, _: start_session(turn)),
        "topic": give_topic,
        "daily": lambda turn, _: show_daily(turn),
        "pause": lambda turn, _: pause(turn),
        "resume": lambda turn, _: resume(turn),
        "time": set_time,
    },
    buttons={
        "practice": start_session,
        "practise": practise_message,
        "drill": take_option,
        "drillskip": partial(take_button, Outcome.SKIPPED),
        "drillstop": partial(take_button, Outcome.STOPPED),
        "drillback": ask_again,
        "daily": press_daily,
        "topic": give_topic,
    },
    answers={"drill": take_text, "time": take_time},
    in_groups=frozenset({"topic"}),
    after_writing=offer_practice,
    sweep=send_daily_drills,
)
