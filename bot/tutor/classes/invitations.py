"""The ways into a class: links, a QR code and a code to type."""

import io
from collections.abc import Mapping
from dataclasses import dataclass

import segno

from bot.store.models.classes import SchoolClass
from bot.tutor.classes.codes import typed_form
from bot.tutor.replies import Block, File, Reply, Span, Style
from bot.tutor.services import School
from bot.tutor.wording import Wording

QR_PIXELS_A_MODULE = 16


@dataclass(frozen=True)
class Invitation:
    code: str
    # By the way in: "telegram", if there is a bot, and "web".
    links: Mapping[str, str]

    @classmethod
    def to(cls, school_class: SchoolClass, school: School) -> "Invitation":
        code, bot = school_class.code, school.bot_username
        telegram = {"telegram": f"https://t.me/{bot}?start={code}"} if bot else {}
        return cls(typed_form(code), telegram | {"web": f"{school.public_url}/?join={code}"})

    @property
    def usual_way(self) -> str:
        return next(iter(self.links))


def qr_code(link: str) -> bytes:
    """A PNG."""
    picture = io.BytesIO()
    segno.make_qr(link, error="m").save(picture, kind="png", scale=QR_PIXELS_A_MODULE)
    return picture.getvalue()


def link_block(label: str, link: str) -> Block:
    """The address is written out, so that it can be copied."""
    return Block((Span(f"{label}\n"), Span(link, url=link)))


def invitation_reply(school_class: SchoolClass, school: School, say: Wording, opening: str) -> Reply:
    invitation = Invitation.to(school_class, school)
    blocks = (
        Block.of(say(f"classes.invitation.{opening}", name=school_class.name)),
        *(link_block(say(f"classes.invitation.{way}"), link) for way, link in invitation.links.items()),
        Block((Span(f"{say('classes.invitation.typed')}\n"), Span(f"/join {invitation.code}", Style.CODE))),
        Block.of(say("classes.invitation.next")),
    )
    picture = qr_code(invitation.links[invitation.usual_way])
    description = say("classes.invitation.picture", name=school_class.name)
    return Reply(blocks, files=(File("invitation.png", "image/png", picture, description),))
