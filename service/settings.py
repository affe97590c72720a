"""Settings, read from SHOCKWELL_* environment variables."""

import os
from pathlib import Path

from pydantic import Field, SecretStr, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

from service.errors import Invalid


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="SHOCKWELL_", env_ignore_empty=True)

    data_dir: Path = Path("shockwell-data")
    database_url: SecretStr | None = None
    broker_url: SecretStr | None = None
    broker_namespace: str = "shockwell"

    threads: int = Field(default_factory=_cores, ge=1)
    lease_seconds: float = Field(20, gt=0)
    upkeep_seconds: float = Field(1, gt=0)
    max_attempts: int = Field(3, ge=1)
    run_seconds: float = Field(1800, gt=0)
    run_megabytes: int = Field(4096, gt=0)
    upload_megabytes: float = Field(50, gt=0)
    queue_length: int = Field(1_000, ge=1)
    requests_per_minute: int = Field(120_000, ge=1)
    writes_per_minute: int = Field(3_000, ge=1)
    retention_days: float | None = Field(None, gt=0, le=36_500)
    allow_unauthenticated: bool = False

    webhook_allow: str = ""
    webhook_retry_seconds: float = Field(5, gt=0)

    fred_api_key: SecretStr | None = None
    fred_url: str = "https://api.stlouisfed.org/fred"
    fred_seconds: float = Field(1, ge=0)
    eia_api_key: SecretStr | None = None
    eia_url: str = "https://api.eia.gov/v2"
    eia_seconds: float = Field(0.5, ge=0)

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
