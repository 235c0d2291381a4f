"""Adds the dashboard's routes to the web application."""

from aiohttp import web

from bot.tutor.services import Services


def add_dashboard(app: web.Application, services: Services) -> None:
    pass
