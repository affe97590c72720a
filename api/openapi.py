"""The OpenAPI document. `make openapi` writes it to openapi.yaml."""

import yaml

from api.app import routed


def document() -> str:
    return yaml.safe_dump(routed().openapi(), sort_keys=False, allow_unicode=True, width=100)


if __name__ == "__main__":
    print(document(), end="")
