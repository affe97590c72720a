"""How a request names a dataset."""

from typing import Annotated

from pydantic import Field

from service.schema import RESOURCE_NAME

Reference = Annotated[str, Field(pattern=RESOURCE_NAME + "(@[0-9]{1,9})?$", examples=["gas"])]
"""A name for its newest version, or name@version."""
