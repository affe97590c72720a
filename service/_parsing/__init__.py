"""Reading and validating the JSON and YAML that callers write."""

from service._parsing.documents import KeyTwice, decoded, read_json
from service._parsing.environment import with_environment
from service._parsing.yaml_reader import read_yaml

__all__ = ["KeyTwice", "decoded", "read_json", "read_yaml", "with_environment"]
