"""Step 6 of the paper: frames as XML, for other programs."""

from collections.abc import Iterable
from xml.etree import ElementTree

from bot.checkers.frames.frame import BASIC_LABELS, Frame, Pattern, Role
from bot.checkers.frames.notation import format_element, format_pattern


def format_xml(frames: Iterable[Frame]) -> str:
    root = ElementTree.Element("frames")
    for frame in frames:
        node = ElementTree.SubElement(root, "frame", id=frame.id, origin=frame.origin, seen=str(frame.seen))
        if frame.language:
            node.set("language", frame.language)
        node.extend(map(_pattern, frame.patterns))
        ElementTree.SubElement(node, "message").text = frame.message
    ElementTree.indent(root)
    document: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return document.decode() + "\n"


def _pattern(pattern: Pattern) -> ElementTree.Element:
    node = ElementTree.Element("pattern", head=" ".join(pattern.heads), notation=format_pattern(pattern))
    basic, prepositional = (ElementTree.SubElement(node, name) for name in ("basic-cases", "preposition-cases"))
    for slot in pattern.slots:
        parent = basic if slot.labels[0] in BASIC_LABELS else prepositional
        case = ElementTree.SubElement(parent, "case", label=" ".join(slot.labels), role=slot.role.name.lower())
        if slot.role is Role.WRONG:
            case.set("correction", " ".join(pattern.corrections))
        for element in slot.elements:
            ElementTree.SubElement(case, "element").text = format_element(element)
    return node
