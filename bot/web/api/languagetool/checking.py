"""Answers /v2/check."""

import asyncio
from collections.abc import Mapping, Sequence
from importlib.metadata import version

from aiohttp import web

from bot.tutor.correction.english import has_words, is_english
from bot.tutor.paragraphs import Paragraph
from bot.web.api.documents import Documents, split_document
from bot.web.api.languagetool.annotated import Annotated
from bot.web.api.languagetool.languages import NO_LANGUAGE
from bot.web.api.languagetool.options import Options
from bot.web.api.languagetool.shapes import Shapes
from bot.web.api.languagetool.widening import matches_of

SOFTWARE = {
    "name": "Akapen",
    "version": version("akapen"),
    "buildDate": "",
    "apiVersion": 1,
    "premium": False,
    "status": "",
}


async def check(request: web.Request, parameters: Mapping[str, str], documents: Documents) -> web.Response:
    document, options = Annotated.of(parameters), Options.of(parameters)
    english, share = await asyncio.to_thread(_english_among, split_document(document.prose))
    # The browser add-on asks twice for each text, and would show each match twice.
    is_second_pass = parameters.get("mode") == "textLevelOnly"
    notes = await documents.check(request, [] if is_second_pass else english, options.mother_tongue)
    matches = matches_of(document, [note for note in notes if options.wants(note.finding)])
    shapes = Shapes(document, documents.services.wording(options.mother_tongue))
    detected = {**options.language, "confidence": share} if share else {**NO_LANGUAGE, "confidence": 1.0}
    language = options.language if share or not options.is_auto else NO_LANGUAGE
    return web.json_response(
        {
            "software": SOFTWARE,
            "warnings": {"incompleteResults": documents.services.checking.proofreader.limited},
            "language": {**language, "detectedLanguage": detected},
            "matches": [shapes.match(match) for match in matches],
            "sentenceRanges": shapes.sentence_ranges(),
        }
    )


def _english_among(paragraphs: Sequence[Paragraph]) -> tuple[list[Paragraph], float]:
    """With their share of the prose."""
    prose = [paragraph for paragraph in paragraphs if has_words(paragraph.text)]
    english = [paragraph for paragraph in prose if is_english(paragraph.text)]
    return english, sum(len(each.text) for each in english) / sum(len(each.text) for each in prose) if prose else 1.0
