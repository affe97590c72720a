"""Why a request had no answer, in words that never hold its address or a proxy's password."""

import errno
import socket
import ssl
from collections.abc import Iterator

import httpx


def cause(error: BaseException) -> str:
    for link in _chain(error):
        if isinstance(link, ssl.SSLCertVerificationError):
            return (
                f"its certificate is not trusted: {link.verify_message}. If your company signs "
                "it, add that authority to the system's store or to SSL_CERT_FILE"
            )
        if isinstance(link, httpx.ProxyError):
            status = str(link)[:3]
            return f"the proxy refused{f' with HTTP {status}' if status.isdecimal() else ''}"
        if isinstance(link, socket.gaierror):
            return "the name does not resolve"
        if isinstance(link, ConnectionRefusedError):
            return "the connection was refused"
        if isinstance(link, httpx.ConnectTimeout):
            return "connecting timed out, as it does behind a firewall"
        if isinstance(link, ssl.SSLError):
            if link.reason:
                return f"TLS failed: {link.reason}"
        elif isinstance(link, OSError) and link.errno in (errno.ENETUNREACH, errno.EHOSTUNREACH):
            return "there is no route to it"
    return type(error).__name__


def is_lasting(error: BaseException) -> bool:
    """Whether asking again would meet the same."""
    is_forbidden = isinstance(error, httpx.ProxyError) and str(error).startswith(("403", "407"))
    return is_forbidden or any(isinstance(x, ssl.SSLCertVerificationError) for x in _chain(error))


def _chain(error: BaseException | None) -> Iterator[BaseException]:
    while error:
        yield error
        if isinstance(error, BaseExceptionGroup):
            error = error.exceptions[0]
        else:
            error = error.__cause__ or error.__context__
