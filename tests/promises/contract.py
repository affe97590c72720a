"""Whether an OpenAPI document only grew."""

import math

from tests.promises.releases import Difference

FLOORS = ("minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties")
CEILINGS = ("maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties")
RULES = ("pattern", "format", "multipleOf", "uniqueItems")
"""Whether a change to one of these is a widening takes a person to say."""


def resolved(document):
    """With each shared parameter, response, header or body in its place. Schemas stay named."""

    def inlined(node):
        if isinstance(node, list):
            return [inlined(item) for item in node]
        if not isinstance(node, dict):
            return node
        if "$ref" in node:
            section, name = node["$ref"].split("/")[2:]
            return inlined(document["components"][section][name])
        return {key: part if key == "schema" else inlined(part) for key, part in node.items()}

    return document | {key: inlined(document.get(key, {})) for key in ("paths", "webhooks")}


def differences(old, new):
    old, new = resolved(old), resolved(new)
    found = [*_webhooks(old, new)]
    for path, operations in old["paths"].items():
        for verb, operation in operations.items():
            where = f"{verb.upper()} {path}"
            if later := new["paths"].get(path, {}).get(verb):
                found += _operation(operation, later, where, old, new)
            else:
                found.append(Difference(where, "is gone"))
    gone = old["components"]["schemas"].keys() - new["components"]["schemas"].keys()
    found += [Difference(name, "is gone") for name in sorted(gone)]  # a generated client's classes
    return list(dict.fromkeys(found))


def _webhooks(old, new):
    """Callers receive what these requests hold."""
    before, after = (
        {event: _inputs(path["post"]) for event, path in document["webhooks"].items()}
        for document in (old, new)
    )
    for event, parts in before.items():
        received = Schemas(old, new, sent=False)
        yield from received.of_parts(parts, after.get(event, {}), f"webhook {event}")


def _operation(old, new, where, *documents):
    sent, received = Schemas(*documents, sent=True), Schemas(*documents, sent=False)
    for key in ("operationId", "security"):
        if old.get(key) != new.get(key):
            yield Difference(f"{where} {key}", f"was {old.get(key)}, is {new.get(key)}")
    inputs, later = _inputs(old), _inputs(new)
    for name, one in later.items():
        if one.get("required") and not inputs.get(name, {}).get("required"):
            yield Difference(f"{where} {name}", "is newly required")
    yield from sent.of_parts(inputs, later, where)
    yield from received.of_parts(old["responses"], new["responses"], where)


def _inputs(operation):
    found = {f"{one['in']}:{one['name']}": one for one in operation.get("parameters", [])}
    return found | ({"body": operation["requestBody"]} if "requestBody" in operation else {})


class Schemas:
    """Compares what callers send, or what they receive."""

    def __init__(self, old, new, sent):
        self.old, self.new = old["components"]["schemas"], new["components"]["schemas"]
        self.sent, self.known = sent, {}

    def of_parts(self, old, new, where):
        """Of parameters, bodies, responses or media types, by name."""
        for name, part in old.items():
            if name not in new:
                yield Difference(f"{where} {name}", "is gone")
                continue
            here, later = f"{where} {name}", new[name]
            yield from self.compare(part.get("schema", {}), later.get("schema", {}), here)
            for key in ("content", "headers"):
                yield from self.of_parts(part.get(key, {}), later.get(key, {}), here)

    def compare(self, old, new, where):
        found = []
        if self.sent and "default" in old and old["default"] != new.get("default"):
            what = f"was {old['default']!r}, is {new.get('default')!r}"
            found.append(Difference(f"{where}/default", what))
        before, after = _choices(old), _choices(new)
        if not self.sent and old and {"type": "null"} in after and {"type": "null"} not in before:
            found.append(Difference(where, "may now be null"))
        for choice in before:
            namesakes = [c for c in after if c.get("$ref") == choice.get("$ref")]
            tried = [self._choice(choice, later, where) for later in namesakes or after]
            found += min(tried, key=len)
        return found

    def _choice(self, old, new, where):
        if "$ref" not in old and "$ref" not in new:
            return [*_limits(old, new, where), *self._members(old, new, where)]
        old_name, new_name = (s.get("$ref", "").rpartition("/")[2] for s in (old, new))
        key = old_name or id(old), new_name or id(new)
        if not (old_name and new_name) or key not in self.known:
            self.known[key] = []  # a schema may contain itself
            pair = self.old.get(old_name, old), self.new.get(new_name, new)
            self.known[key] = self.compare(*pair, old_name or where)
        return self.known[key]

    def _members(self, old, new, where):
        was, now = set(old.get("required", [])), set(new.get("required", []))
        for name in sorted(now - was if self.sent else was - now):
            what = "is newly required" if self.sent else "may now be missing"
            yield Difference(f"{where}/{name}", what)
        for key in ("properties", "patternProperties"):
            for name, field in old.get(key, {}).items():
                if name in new.get(key, {}):
                    yield from self.compare(field, new[key][name], f"{where}/{name}")
                else:
                    yield Difference(f"{where}/{name}", "is gone")
        for key in ("items", "additionalProperties", "propertyNames"):
            before, after = old.get(key, True), new.get(key, True)
            if after is False and before is not False:
                yield Difference(f"{where}/{key}", "are now refused")
            elif isinstance(after, dict) and before is not False:
                yield from self.compare({} if before is True else before, after, f"{where}/{key}")


def _choices(schema):
    if options := schema.get("anyOf") or schema.get("oneOf"):
        return [choice for option in options for choice in _choices(option)]
    return [{key: value for key, value in schema.items() if key != "default"}]


def _limits(old, new, where):
    def changed(key):
        return Difference(f"{where}/{key}", f"was {old.get(key)!r}, is {new.get(key)!r}")

    types = old.get("type"), new.get("type")
    if types[1] not in (None, types[0]) and types != ("integer", "number"):
        yield changed("type")
    was, now = ([s["const"]] if "const" in s else s.get("enum") for s in (old, new))
    if now is not None and (was is None or any(value not in now for value in was)):
        yield Difference(f"{where}/enum", f"was {was}, is {now}")
    yield from (changed(k) for k in FLOORS if new.get(k, -math.inf) > old.get(k, -math.inf))
    yield from (changed(k) for k in CEILINGS if new.get(k, math.inf) < old.get(k, math.inf))
    yield from (changed(k) for k in RULES if k in new and new[k] != old.get(k))
