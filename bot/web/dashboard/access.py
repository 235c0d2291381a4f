"""Lets a signed-in teacher reach their own classes, and nothing else."""

import hmac
from collections.abc import Awaitable, Callable
from typing import Any

from aiohttp import web
from aiohttp.http import HttpProcessingError
from aiohttp.typedefs import Handler
from multidict import MultiDict, MultiDictProxy

from bot.store.classes import Classes
from bot.store.passes import SESSIONS
from bot.tutor.events import UNSTORABLE
from bot.tutor.feature import numbers
from bot.web.dashboard.pages import ClassPage, Page, TeacherPage

__all__ = ["ClassPage", "TeacherPage", "class_page", "teacher_page"]

SESSION_COOKIE = "akapen_teacher"
CSRF_FIELD = "csrf"
MEGABYTE = 1024 * 1024
MOST_FORM_BYTES, MOST_UPLOAD_BYTES = MEGABYTE, 20 * MEGABYTE


def csrf_token_of(session_secret: str) -> str:
    return hmac.new(session_secret.encode(), b"csrf", "sha256").hexdigest()


def teacher_page(handler: Callable[[TeacherPage], Awaitable[web.StreamResponse]]) -> Handler:
    """Checks the session, and on a POST the form's size and its CSRF token."""

    async def guarded(request: web.Request) -> web.StreamResponse:
        response = await _admit(request, handler)
        response.headers["Cache-Control"] = "no-store"
        return response

    return guarded


def class_page(handler: Callable[[ClassPage], Awaitable[web.StreamResponse]]) -> Handler:
    """For paths under /classes/{class_id}. Another teacher's class looks like one that doesn't exist."""

    @teacher_page
    async def guarded(page: TeacherPage) -> web.StreamResponse:
        (class_id,) = numbers(page.request.match_info["class_id"], 1) or (0,)
        if not (school_class := await Classes(page.services.database).owned(page.teacher.id, class_id)):
            return page.problem("not_found", 404)
        within = ClassPage(page.request, page.teacher, page.csrf_token, page.form, school_class)
        try:
            return await handler(within)
        except web.HTTPNotFound:
            return within.problem("not_found", 404)

    return guarded


async def _admit(
    request: web.Request, handler: Callable[[TeacherPage], Awaitable[web.StreamResponse]]
) -> web.StreamResponse:
    services, secret = Page(request).services, request.cookies.get(SESSION_COOKIE, "")
    if not (teacher := await SESSIONS.holder(services.database, secret, services.now())):
        return Page(request).render("dashboard/signed_out.html", 403, state="signed_out", signed_in=False)
    page = TeacherPage(request, teacher, csrf_token_of(secret), MultiDictProxy(MultiDict()))
    if request.method in ("GET", "HEAD"):
        return await handler(page)
    limit = MOST_UPLOAD_BYTES if request.content_type == "multipart/form-data" else MOST_FORM_BYTES
    try:
        request = request.clone(client_max_size=limit)
        page = TeacherPage(request, teacher, page.csrf_token, await _read_form(request))
    except web.HTTPRequestEntityTooLarge:
        return page.problem("too_large", 413, megabytes=limit // MEGABYTE)
    except (ValueError, LookupError, HttpProcessingError):
        return page.problem("bad_form", 400)
    if not hmac.compare_digest(page.field(CSRF_FIELD).encode(), page.csrf_token.encode()):
        return page.problem("stale_form", 403)
    return await handler(page)


async def _read_form(request: web.Request) -> MultiDictProxy[Any]:
    if (size := request.content_length or 0) > request.client_max_size:
        raise web.HTTPRequestEntityTooLarge(request.client_max_size, size)
    fields = (await request.post()).items()
    return MultiDictProxy(MultiDict((name, _storable(value)) for name, value in fields))


def _storable(value: object) -> object:
    return UNSTORABLE.sub("\ufffd", value).replace("\r\n", "\n") if isinstance(value, str) else value
