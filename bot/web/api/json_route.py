"""Our own route, and its OpenAPI description."""

from dataclasses import asdict
from importlib.metadata import version
from typing import Any

from aiohttp import web
from pydantic import BaseModel, ConfigDict, Field, TypeAdapter, ValidationError

from bot.tutor.report import Report
from bot.tutor.results import MAX_TEXT_CHARACTERS, Result, result_of
from bot.web.api.documents import Documents, read_language, split_document
from bot.web.api.refusal import Refusal

PATH = "/api/v1/check"
SCHEMAS = "#/components/schemas/"
REFUSALS = {
    "400": "The request could not be read.",
    "401": "The key is missing or wrong.",
    "403": "The server needs a key, and its operator has set none.",
    "413": "The text is too long.",
    "429": "This address has sent too much. Retry-After gives the seconds to wait.",
    "500": "The checker failed on this text.",
}


class Question(BaseModel):
    model_config = ConfigDict(extra="forbid")

    text: str = Field(examples=["He will go back Japan."], json_schema_extra={"maxLength": MAX_TEXT_CHARACTERS})
    language: str | None = Field(None, description="The writer's own language, for the explanations.", examples=["ja"])


async def check(request: web.Request, documents: Documents) -> web.Response:
    try:
        question = Question.model_validate_json((await request.read()).removeprefix(b"\xef\xbb\xbf"))
    except ValidationError as error:
        first = error.errors()[0]
        raise Refusal(400, "bad_json", cause=": ".join([*map(str, first["loc"]), first["msg"]])[:200]) from None
    notes = await documents.check(request, split_document(question.text), read_language("language", question.language))
    return web.json_response(asdict(result_of(Report(question.text, tuple(notes)))))


def description(server_url: str) -> dict[str, Any]:
    result = TypeAdapter(Result).json_schema(ref_template=SCHEMAS + "{model}")
    schemas = {
        "Question": Question.model_json_schema(),
        **result.pop("$defs"),
        "Result": result,
        "Refusal": {"type": "object", "properties": {"error": {"type": "string"}}, "required": ["error"]},
    }
    refusals = {status: {"description": text, **_content("Refusal")} for status, text in REFUSALS.items()}
    operation = {
        "operationId": "check",
        "summary": "Correct English text and explain each error",
        "requestBody": {"required": True, **_content("Question")},
        "responses": {"200": {"description": "The findings, in the text's order.", **_content("Result")}, **refusals},
    }
    return {
        "openapi": "3.1.0",
        "info": {"title": "Akapen", "version": version("akapen")},
        "servers": [{"url": server_url}],
        "paths": {PATH: {"post": operation}},
        "security": [{"key": []}, {}],
        "components": {"schemas": schemas, "securitySchemes": {"key": {"type": "http", "scheme": "bearer"}}},
    }


def _content(schema: str) -> dict[str, Any]:
    return {"content": {"application/json": {"schema": {"$ref": SCHEMAS + schema}}}}
