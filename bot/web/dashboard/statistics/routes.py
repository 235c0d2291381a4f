"""The routes of these pages."""

from aiohttp import web

routes = web.RouteTableDef()
