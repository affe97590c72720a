"""Settings, read from SHOCKWELL_* environment variables."""

import re
from pathlib import Path

from pydantic import Field, SecretStr, ValidationError, field_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from service._runtime import container
from service.errors import Invalid

_ROUTED = (
    "v1",
    "ui",
    "docs",
    "openapi.json",
    "static-offline-docs",
    "healthz",
    "readyz",
    "metrics",
)


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="SHOCKWELL_", env_ignore_empty=True)

    data_dir: Path = Path("shockwell-data")
    database_url: SecretStr | None = None
    broker_url: SecretStr | None = None
    broker_namespace: str = "shockwell"

    threads: int = Field(default_factory=container.cores, ge=1)
    compile_ahead: bool = True
    lease_seconds: float = Field(20, gt=0)
    upkeep_seconds: float = Field(1, gt=0)
    database_seconds: float = Field(30, gt=0, le=3_600)
    storage_full_seconds: float = Field(120, ge=0)
    max_attempts: int = Field(3, ge=1)
    run_seconds: float = Field(1800, gt=0)
    run_megabytes: int = Field(default_factory=lambda: container.megabytes(4096), gt=0)
    answer_processes: int = Field(2, ge=1)
    answer_seconds: float = Field(120, gt=0)
    answer_megabytes: int = Field(default_factory=lambda: container.megabytes(2048, 2), gt=0)
    answer_queue: int = Field(100, ge=1)
    stored_answers_megabytes: float = Field(1024, gt=0)
    upload_megabytes: float = Field(50, gt=0)
    body_seconds: float = Field(30, gt=0)
    queue_length: int = Field(1_000, ge=1)
    requests_per_minute: int = Field(120_000, ge=1)
    writes_per_minute: int = Field(3_000, ge=1)
    retention_days: float | None = Field(None, gt=0, le=36_500)
    keep_versions_days: float | None = Field(None, gt=0, le=36_500)
    allow_unauthenticated: bool = False
    path_prefix: str = ""

    webhook_allow: str = ""
    webhook_retry_seconds: float = Field(5, gt=0)

    refresh_retry_seconds: float = Field(60, gt=0, le=86_400)
    refresh_threads: int = Field(8, ge=1)

    fred_api_key: SecretStr | None = None
    fred_url: str = "https://api.stlouisfed.org/fred"
    fred_seconds: float = Field(1, ge=0)
    eia_api_key: SecretStr | None = None
    eia_url: str = "https://api.eia.gov/v2"
    eia_seconds: float = Field(0.5, ge=0)
    gie_api_key: SecretStr | None = None
    gie_agsi_url: str = "https://agsi.gie.eu/api"
    gie_alsi_url: str = "https://alsi.gie.eu/api"
    gie_seconds: float = Field(1.1, ge=0)
    feed_allow: str = ""
    feed_deadline_seconds: float = Field(60, gt=0)
    feed_retry_seconds: float = Field(2, ge=0)
    feed_proxy: SecretStr | None = None

    @field_validator("feed_proxy")
    @classmethod
    def _is_http_proxy(cls, proxy: SecretStr | None) -> SecretStr | None:
        form = r"https?://([^/\s]+@)?([\w.-]+|\[[0-9a-fA-F:]+\])(:[0-9]{1,5})?/?"
        if proxy and not re.fullmatch(form, proxy.get_secret_value()):
            raise ValueError("write http://host:port or http://user:password@host:port, not SOCKS")
        return proxy

    @field_validator("path_prefix")
    @classmethod
    def _is_prefix(cls, text: str) -> str:
        text = text.rstrip("/")
        if not re.fullmatch(r"(/[A-Za-z0-9_~-][A-Za-z0-9_.~-]*)*", text):
            raise ValueError("write a path like /shockwell, of letters, digits and _ . ~ -")
        if text and (first := text.split("/")[1]) in _ROUTED:
            raise ValueError(f"/{first} is one of the service's own paths; begin with another")
        return text

    @property
    def embedded(self) -> bool:
        """Without a broker, the server does the work itself."""
        return self.broker_url is None


def load_settings(**overrides: object) -> Settings:
    try:
        settings = Settings(**{k: v for k, v in overrides.items() if v is not None})  # type: ignore[arg-type]
    except ValidationError as error:
        faults = [f"SHOCKWELL_{str(e['loc'][0]).upper()}: {e['msg']}" for e in error.errors()]
        raise Invalid("invalid_settings", "; ".join(faults)) from None
    if settings.broker_url and not settings.database_url:
        raise Invalid(
            "invalid_settings",
            "SHOCKWELL_BROKER_URL is set but SHOCKWELL_DATABASE_URL is not. Workers need a "
            "database that they share with the API: set both, or neither.",
        )
    return settings
