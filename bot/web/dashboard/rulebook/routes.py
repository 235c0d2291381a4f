"""The routes of these pages."""

from aiohttp import web

from bot.web.dashboard.access import class_page
from bot.web.dashboard.rulebook import drafting, editor, finder, history, mining, reports, sharing, words

PAGES = (
    (web.get, "rules", finder.show),
    (web.get, "rules/help", finder.show_help),
    (web.get, "rules/edit", editor.show),
    (web.post, "rules/edit", editor.submit),
    (web.post, "rules/preview", editor.live_preview),
    (web.post, "rules/switch", editor.switch),
    (web.post, "rules/reset", editor.reset),
    (web.get, "rules/new", drafting.show),
    (web.post, "rules/new", drafting.draft),
    (web.get, "rules/words", words.show),
    (web.post, "rules/words", words.add),
    (web.post, "rules/words/remove", words.remove),
    (web.get, "rules/history", history.show),
    (web.post, "rules/undo", history.take_back),
    (web.get, "rules/share", sharing.show),
    (web.get, "rules/export", sharing.download),
    (web.post, "rules/import", sharing.upload),
    (web.get, "mine", mining.show),
    (web.post, "mine", mining.start),
    (web.post, "mine/decide", mining.decide),
    (web.get, "reports", reports.show),
    (web.post, "reports", reports.decide),
)

routes = [method(f"/classes/{{class_id}}/{path}", class_page(handler)) for method, path, handler in PAGES]
