"""What this feature responds to."""

from bot.tutor.classes import assignments, digest, joining, leaving, opening, overview
from bot.tutor.feature import Feature

# Nothing here works in a group, where anyone could take a sign-in link or press a learner's consent.
FEATURE = Feature(
    commands={
        "newclass": opening.new_class,
        "class": overview.show_classes,
        "join": joining.invite,
        "leave": leaving.leave,
    },
    buttons={
        "class": overview.show_classes,
        "class-invite": opening.show_invitation,
        "class-renew": opening.renew_code,
        "class-name": joining.ask_name,
        "join": joining.agree,
        "join-no": joining.decline,
        "leave": leaving.press_leave,
        "digest": digest.switch_digest,
        "assignment": assignments.begin,
        "hand-in": assignments.hand_in_earlier,
    },
    answers={"class-title": opening.take_title, "class-code": joining.take_code, "class-name": joining.take_name},
    # A learner may look up a word while writing.
    outlasts_commands=frozenset({assignments.WRITING, assignments.ANNOUNCED}),
    after_writing=assignments.hand_in,
    sweep=digest.send_digests,
)
