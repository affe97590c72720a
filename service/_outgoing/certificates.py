"""The one store of certificates that outgoing requests trust."""

import ssl
from functools import cache

import httpx


@cache
def trusted() -> ssl.SSLContext:
    """The system's and certifi's. SSL_CERT_FILE or SSL_CERT_DIR takes the place of certifi's."""
    context = httpx.create_ssl_context()
    context.load_default_certs()
    return context
