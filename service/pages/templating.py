"""Filling a page. Whatever goes in is escaped."""

import secrets
from functools import cache
from typing import Any

import jinja2

from service._report.amounts import figure as figure
from service._requests import is_reader
from service.pages._forms.wording import plain


@cache
def _templates() -> jinja2.Environment:
    found = jinja2.Environment(
        loader=jinja2.PackageLoader("service.pages"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
    )
    found.filters.update(figure=figure, plain=plain)
    found.globals.update(may_write=lambda: not is_reader.get(), token=secrets.token_urlsafe)
    return found


def page(template: str, **values: Any) -> bytes:
    return _templates().get_template(f"{template}.html").render(**values).encode()
