"""Adds the dashboard's routes to the web application."""

from aiohttp import web

from bot.tutor.services import Services
from bot.web.dashboard import home, invite, settings, sign_in
from bot.web.dashboard.assignments import routes as assignments
from bot.web.dashboard.pages import SERVICES
from bot.web.dashboard.rulebook import routes as rulebook
from bot.web.dashboard.statistics import routes as statistics


def add_dashboard(app: web.Application, services: Services) -> None:
    app[SERVICES] = services
    for module in (sign_in, home, invite, settings, assignments, statistics, rulebook):
        app.add_routes(module.routes)
