x-shockwell: &shockwell
  build: .
  init: true
  restart: unless-stopped
  environment:
    SHOCKWELL_DATABASE_URL: postgresql://shockwell@postgres/shockwell
    # Apart from the URL, in which characters such as @ and / would need escaping.
    PGPASSWORD: ${POSTGRES_PASSWORD:?choose one}
    SHOCKWELL_BROKER_URL: redis://redis:6379/0
    SHOCKWELL_FRED_API_KEY: ${SHOCKWELL_FRED_API_KEY:-}
    SHOCKWELL_EIA_API_KEY: ${SHOCKWELL_EIA_API_KEY:-}
    SHOCKWELL_GIE_API_KEY: ${SHOCKWELL_GIE_API_KEY:-}
    SHOCKWELL_PATH_PREFIX: ${SHOCKWELL_PATH_PREFIX:-}
    SHOCKWELL_WEBHOOK_ALLOW: ${SHOCKWELL_WEBHOOK_ALLOW:-}
    SHOCKWELL_FEED_ALLOW: ${SHOCKWELL_FEED_ALLOW:-}
    SHOCKWELL_FEED_PROXY: ${SHOCKWELL_FEED_PROXY:-}
    # Without these two, every run and every version of a dataset is kept for ever.
    # SHOCKWELL_RETENTION_DAYS: 90
    # SHOCKWELL_KEEP_VERSIONS_DAYS: 365
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

services:
  api:
    <<: *shockwell
    command: [serve, --host, 0.0.0.0]
    ports: ["127.0.0.1:8000:8000"]

  worker:
    <<: *shockwell
    command: [worker]
    healthcheck:
      test: [CMD, shockwell, health]
      interval: 30s
      timeout: 20s
      start_period: 30s
    stop_grace_period: 30s

  migrate:
    <<: *shockwell
    command: [migrate]
    restart: "no"
    healthcheck: {disable: true}
    depends_on:
      postgres: {condition: service_healthy}

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: shockwell
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose one}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, shockwell]
      interval: 2s
      retries: 30

  redis:
    image: redis:7
    restart: unless-stopped
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s
      retries: 30

volumes:
  postgres:
