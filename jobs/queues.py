"""The broker. A message carries only the id of a row, so losing or repeating one does no harm."""

import logging
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress

import dramatiq
import redis
from dramatiq.brokers.redis import RedisBroker
from dramatiq.brokers.stub import StubBroker

from service.errors import Invalid, Unavailable
from service.settings import Settings

RUNS, ACTOR = "runs", "run.estimate"
STOP_MILLISECONDS = 15_000

log = logging.getLogger(__name__)


class Queues:
    def __init__(self, settings: Settings) -> None:
        self.broker = _broker(settings)
        self.broker.declare_queue(RUNS)

    def send(self, run_ids: Iterable[str]) -> None:
        """Call after the rows are committed. If the broker is down, a worker finds them later."""
        try:
            for run_id in run_ids:
                message: dramatiq.Message[None] = dramatiq.Message(
                    queue_name=RUNS, actor_name=ACTOR, args=(run_id,), kwargs={}, options={}
                )
                self.broker.enqueue(message)
        except redis.RedisError as error:
            log.warning("The broker failed, so the work will be sent later: %s", error)

    @contextmanager
    def consuming(self, act: Callable[[str], None]) -> Iterator[None]:
        """A dramatiq worker that takes no message while it has one in hand."""
        dramatiq.actor(actor_name=ACTOR, queue_name=RUNS, broker=self.broker)(act)
        worker = dramatiq.Worker(self.broker, worker_threads=1, worker_timeout=100)
        worker.queue_prefetch = 1
        worker.start()
        try:
            yield
        finally:
            with suppress(redis.RedisError):  # a message that cannot be put back is sent again
                worker.stop(STOP_MILLISECONDS)

    def check(self) -> None:
        try:
            if isinstance(self.broker, RedisBroker):
                self.broker.client.ping()
        except redis.RedisError:
            raise Unavailable(
                "broker_unavailable",
                "The broker does not answer. Runs are still accepted, and start when it is back.",
            ) from None


def _broker(settings: Settings) -> dramatiq.Broker:
    """Without middleware: the rows govern retries, and the compute process the time limit."""
    if settings.broker_url is None:
        return StubBroker(middleware=[])
    try:
        pool = redis.ConnectionPool.from_url(
            settings.broker_url.get_secret_value(), socket_timeout=3, socket_connect_timeout=3
        )
    except ValueError:
        detail = "SHOCKWELL_BROKER_URL must look like redis://host:6379/0."
        raise Invalid("invalid_settings", detail) from None
    return RedisBroker(
        client=redis.Redis(connection_pool=pool),
        namespace=settings.broker_namespace,
        middleware=[],
        maintenance_chance=100_000,  # or a dead worker's messages linger for a quarter of an hour
        dead_message_ttl=60_000,
    )
