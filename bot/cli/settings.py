"""The settings of `akapen serve`, from the environment and from `.env`."""

import io
import re
import socket
from pathlib import Path
from typing import Literal
from zoneinfo import ZoneInfo

from dotenv import dotenv_values
from pydantic import Field, SecretStr, ValidationError, field_validator
from pydantic_settings import BaseSettings, PydanticBaseSettingsSource, SettingsConfigDict
from yarl import URL

from bot.cli.errors import UserError
from bot.cli.files import read_text_file

PREFIX = "AKAPEN_"
ENV_FILE = Path(".env")


class Settings(BaseSettings):
    model_config = SettingsConfigDict(
        env_prefix=PREFIX, env_ignore_empty=True, extra="ignore", str_strip_whitespace=True
    )

    telegram_token: SecretStr = SecretStr("")
    telegram_api_url: str = "https://api.telegram.org"
    database_url: SecretStr = SecretStr("sqlite:///akapen.db")
    host: str = "127.0.0.1"
    port: int = Field(8080, ge=0, le=65535)
    model_folder: Path | None = None
    timezone: str = "UTC"
    public_url: str | None = None
    teachers: str | None = None
    retention_days: int | None = Field(None, ge=1, le=36_500)
    api_key: SecretStr = SecretStr("")
    api_open: bool = False
    webhook_secret: SecretStr = SecretStr("")
    log_format: Literal["text", "json"] = "text"

    @property
    def own_url(self) -> str:
        """Where people reach this server."""
        host = socket.getfqdn() if self.host in ("0.0.0.0", "::") else self.host
        return self.public_url or str(URL.build(scheme="http", host=host, port=self.port))

    @property
    def teacher_accounts(self) -> frozenset[str] | None:
        ids = re.findall("[0-9]+", self.teachers or "")
        return None if self.teachers is None else frozenset(f"telegram:{number}" for number in ids)

    @field_validator("timezone")
    @classmethod
    def _known_zone(cls, name: str) -> str:
        try:
            return ZoneInfo(name).key
        except (KeyError, ValueError, OSError):
            raise ValueError("give the name of a time zone, as in Asia/Tokyo") from None

    @field_validator("public_url")
    @classmethod
    def _web_address(cls, url: str | None) -> str | None:
        if url and not re.fullmatch(r"https?://[^\s/?#]+(/[^\s?#]*)?", url):
            raise ValueError("give a scheme and a host, as in https://akapen.example.org")
        return url and url.rstrip("/")

    @field_validator("teachers")
    @classmethod
    def _user_ids(cls, ids: str | None) -> str | None:
        if ids and not re.fullmatch(r"none|[0-9][0-9,\s]*", ids, re.IGNORECASE):
            raise ValueError("give Telegram user ids with commas between them, or none")
        return ids

    @field_validator("telegram_api_url")
    @classmethod
    def _scheme_and_host(cls, url: str) -> str:
        if not re.fullmatch(r"https?://[^\s/]+(/\S*)?", url) or re.search(r"/bot(\d+:.*|/)?$", url.partition("://")[2]):
            raise ValueError("give a scheme and a host with no /bot, as in https://api.telegram.org")
        return url.rstrip("/")

    @classmethod
    def settings_customise_sources(
        cls,
        settings_cls: type[BaseSettings],
        init_settings: PydanticBaseSettingsSource,
        env_settings: PydanticBaseSettingsSource,
        dotenv_settings: PydanticBaseSettingsSource,
        file_secret_settings: PydanticBaseSettingsSource,
    ) -> tuple[PydanticBaseSettingsSource, ...]:
        """The environment wins over `.env`, whose values come in as arguments."""
        return env_settings, init_settings


def load_settings() -> Settings:
    # Notepad and PowerShell save with a byte-order mark or as UTF-16, which pydantic's own reader can't tell.
    saved = dotenv_values(stream=io.StringIO(read_text_file(ENV_FILE))) if ENV_FILE.is_file() else {}
    ours = {name.removeprefix(PREFIX).lower(): value for name, value in saved.items() if name.startswith(PREFIX)}
    try:
        return Settings(**{name: ours[name] for name in Settings.model_fields if ours.get(name)})  # type: ignore[arg-type]
    except ValidationError as error:
        first = error.errors()[0]
        cause = first["msg"].removeprefix("Value error, ")
        raise UserError(f"{PREFIX}{str(first['loc'][0]).upper()} is wrong: {cause[0].lower()}{cause[1:]}.") from None
