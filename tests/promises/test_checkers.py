"""Breaks planted in replies, a contract and a package: each must be found, and no addition."""

import copy
from functools import reduce
from operator import getitem

import pytest

from tests.promises import contract, names, replies
from tests.promises.releases import Difference, faults

GONE = object()


def planted(document, place, value):
    *parents, last = [
        int(step) if step[0].isdigit() and len(step) == 1 else step for step in place.split()
    ]
    holder = reduce(getitem, parents, changed := copy.deepcopy(document))
    if value is GONE:
        del holder[last]
    elif isinstance(holder, list):
        holder[last : last + 1] = [value]
    else:
        holder[last] = value
    return changed


WEAK = {"code": "weak", "detail": "F is 3.1."}
REPLY = {
    "lags": 1,
    "error": None,
    "series": [{"variable": "p", "point": [1e-6, 2e-6]}, {"variable": "q", "point": [[0.5]]}],
    "warnings": [WEAK],
}


@pytest.mark.parametrize(
    ("place", "value", "found"),
    [
        ("lags", GONE, ["/lags"]),
        ("lags", True, ["/lags"]),
        ("lags", "1", ["/lags"]),
        ("error", GONE, ["/error"]),
        ("series", None, ["/series"]),
        ("series 1", GONE, ["/series/q"]),
        ("series 0 variable", "x", ["/series/p/variable"]),
        ("series 0 point 1", 2.00001e-6, ["/series/p/point"]),
        ("series 0 point 1", None, ["/series/p/point"]),
        ("series 0 point 1", GONE, ["/series/p/point"]),
        ("series 0 point 2", 3e-6, ["/series/p/point"]),
        ("series 1 point 0 0", -0.5, ["/series/q/point/0"]),
        ("warnings", [], ["/warnings/weak"]),
        ("warnings 0 detail", "F is 3.2.", ["/warnings/weak/detail"]),
        ("warnings 0 detail", "An F of 3.1 is low.", []),
        ("warnings", [{"code": "new", "detail": ""}, WEAK], []),
        ("series 0 mean", [1], []),
        ("series 2", {"variable": "r"}, []),
        ("lags", 1 + 1e-12, []),
    ],
)
def test_a_changed_reply_is_found_and_an_addition_is_not(place, value, found):
    assert [d.where for d in replies.differences(REPLY, planted(REPLY, place, value), "")] == found


def ref(name):
    return {"$ref": f"#/components/schemas/{name}"}


NULL = {"type": "null"}
LAGS = {"anyOf": [{"type": "integer", "minimum": 1, "maximum": 60}, {"const": "aic"}], "default": 4}
SCHEMAS = {
    "Spec": {"properties": {"lags": LAGS, "prior": {"oneOf": [ref("Flat"), ref("Tight")]}}},
    "Flat": {"properties": {"type": {"const": "flat"}}},
    "Tight": {"properties": {"type": {"const": "tight"}, "of": {"items": {"type": "string"}}}},
    "Run": {"properties": {"id": {"type": "string"}, "next": ref("Run")}, "required": ["id"]},
}
POST = {
    "operationId": "create",
    "parameters": [{"in": "query", "name": "format", "schema": {"enum": ["json", "csv"]}}],
    "requestBody": {"content": {"json": {"schema": ref("Spec")}}},
    "responses": {"200": {"content": {"json": {"schema": ref("Run")}, "csv": {}}}},
}
DOCUMENT = {"paths": {"/runs": {"post": POST}}, "components": {"schemas": SCHEMAS}}
OPERATION, SCHEMA = "paths /runs post", "components schemas"


@pytest.mark.parametrize(
    ("place", "value", "found"),
    [
        ("paths /runs", GONE, "POST /runs"),
        (f"{OPERATION} operationId", "make", "POST /runs operationId"),
        (f"{OPERATION} parameters 0", GONE, "POST /runs query:format"),
        (f"{OPERATION} parameters 0 required", True, "POST /runs query:format"),
        (f"{OPERATION} parameters 0 schema enum 1", GONE, "POST /runs query:format/enum"),
        (
            f"{OPERATION} parameters 1",
            {"in": "query", "name": "x", "required": True},
            "POST /runs query:x",
        ),
        (f"{OPERATION} requestBody required", True, "POST /runs body"),
        (f"{OPERATION} responses 200", GONE, "POST /runs 200"),
        (f"{OPERATION} responses 200 content csv", GONE, "POST /runs 200 csv"),
        (f"{SCHEMA} Spec required", ["lags"], "Spec/lags"),
        (f"{SCHEMA} Spec additionalProperties", False, "Spec/additionalProperties"),
        (f"{SCHEMA} Spec properties lags", GONE, "Spec/lags"),
        (f"{SCHEMA} Spec properties lags default", 5, "Spec/lags/default"),
        (f"{SCHEMA} Spec properties lags anyOf 0 minimum", 2, "Spec/lags/minimum"),
        (f"{SCHEMA} Spec properties lags anyOf 0 maximum", 59, "Spec/lags/maximum"),
        (f"{SCHEMA} Spec properties lags anyOf 1 const", "bic", "Spec/lags/enum"),
        (f"{SCHEMA} Spec properties prior oneOf 0", GONE, "Flat/type/enum"),
        (f"{SCHEMA} Tight properties of maxItems", 3, "Tight/of/maxItems"),
        (f"{SCHEMA} Tight properties of items pattern", "^a", "Tight/of/items/pattern"),
        (f"{SCHEMA} Run required", [], "Run/id"),
        (f"{SCHEMA} Run properties id type", "integer", "Run/id/type"),
        (f"{SCHEMA} Run properties id", {"anyOf": [{"type": "string"}, NULL]}, "Run/id"),
        (f"{SCHEMA} Run required", ["id", "next"], None),
        (f"{SCHEMA} Spec properties seed", {"type": "integer"}, None),
        (f"{SCHEMA} Spec properties lags anyOf 0 maximum", GONE, None),
        (f"{SCHEMA} Spec properties lags anyOf 1", {"enum": ["aic", "bic"]}, None),
        (f"{SCHEMA} Spec properties lags anyOf 2", NULL, None),
        (f"{OPERATION} parameters 1", {"in": "query", "name": "x"}, None),
    ],
)
def test_a_narrowed_contract_is_found_and_a_widened_one_is_not(place, value, found):
    differences = contract.differences(DOCUMENT, planted(DOCUMENT, place, value))
    assert [d.where for d in differences] == ([found] if found else [])


SHARING = {
    "paths": {
        "/runs": {
            "post": POST
            | {
                "parameters": [{"$ref": "#/components/parameters/format"}],
                "responses": {"200": {"$ref": "#/components/responses/run"}},
            }
        }
    },
    "webhooks": {"ended": {"post": {"requestBody": {"content": {"json": {"schema": ref("End")}}}}}},
    "components": {
        "schemas": SCHEMAS | {"End": {"required": ["type"]}},
        "parameters": {"format": POST["parameters"][0]},
        "responses": {
            "run": POST["responses"]["200"]
            | {"headers": {"ETag": {"$ref": "#/components/headers/tag"}}}
        },
        "headers": {"tag": {"schema": {"type": "string"}}},
    },
}


@pytest.mark.parametrize(
    ("old", "place", "value", "found"),
    [
        (DOCUMENT, "parameters format description", "Any.", None),
        (DOCUMENT, "parameters format required", True, "POST /runs query:format"),
        (DOCUMENT, "parameters format schema enum 1", GONE, "POST /runs query:format/enum"),
        (DOCUMENT, "responses run content csv", GONE, "POST /runs 200 csv"),
        (SHARING, "responses run headers ETag", GONE, "POST /runs 200 ETag"),
        (SHARING, "headers tag schema type", "integer", "POST /runs 200 ETag/type"),
        (SHARING, "schemas End required", [], "End/type"),
    ],
)
def test_a_break_behind_a_reference_is_found(old, place, value, found):
    differences = contract.differences(old, planted(SHARING, f"components {place}", value))
    assert [d.where for d in differences] == ([found] if found else [])


FIT = "def fit(y, lags=1): ...\n"
ROW = "from dataclasses import dataclass\n@dataclass\nclass Row:\n    a: int\n"
MOVED = "from pkg._moved import fit\n"
PACKAGE = {
    "__init__": "from pkg.fits import fit\n__version__ = '1'\n",
    "fits": FIT,
    "rows": ROW,
    "limits": "MOST = 1\n_own = 2\n",
    "relay": "from pkg.limits import MOST\nfrom pkg.rows import Row\n",
    "user": "from pkg.relay import MOST\n",
}


@pytest.mark.parametrize(
    ("changes", "found"),
    [
        ({"user": GONE}, "pkg.user"),
        ({"__init__": "__version__ = '1'\n"}, "pkg.fit"),
        ({"relay": ""}, "pkg.relay.MOST"),
        ({"rows": ""}, "pkg.rows.Row"),
        ({"rows": "from pkg._absent import Row\n"}, "pkg.rows.Row"),
        ({"rows": ROW + "    b: int\n"}, "pkg.rows.Row.__init__(b)"),
        ({"fits": "def fit(y): ...\n"}, "pkg.fits.fit(lags)"),
        ({"fits": "def fit(y, x=0, lags=1): ...\n"}, "pkg.fits.fit(lags)"),
        ({"fits": "def fit(y, lags=2): ...\n"}, "pkg.fits.fit(lags)"),
        ({"fits": MOVED, "_moved": "def fit(y): ...\n"}, "pkg._moved.fit(lags)"),
        ({"fits": MOVED, "_moved": FIT}, None),
        ({"fits": "def fit(y, lags=1, x=0): ...\n", "rows": ROW + "    b: int = 0\n"}, None),
        ({"limits": "MOST = 2\n", "__init__": PACKAGE["__init__"].replace("1", "2")}, None),
        ({"relay": "from pkg.limits import MOST\n"}, None),
    ],
)
def test_a_lost_name_or_call_is_found_and_a_new_one_is_not(changes, found, tmp_path):
    for side, modules in {"old": PACKAGE, "new": PACKAGE | changes}.items():
        (folder := tmp_path / side / "pkg").mkdir(parents=True)
        for name, source in modules.items():
            if source is not GONE:
                (folder / f"{name}.py").write_text(source)
    differences = names.differences(tmp_path / "old", tmp_path / "new", ["pkg"])
    assert {d.where for d in differences} == ({found} if found else set())


def test_a_correction_excuses_only_its_place_and_fails_once_idle():
    point, median = (
        Difference(f"gas/irf?a=1 /p/{field}", "moved") for field in ("point", "median")
    )
    listed = [{"stored": ["gas/irf?* /*/point"]}]
    assert faults([point], listed, "stored") == []
    assert faults([point, median], listed, "stored") == ["gas/irf?a=1 /p/median: moved"]
    assert faults([], listed, "stored") == ["gas/irf?* /*/point: listed, but does not differ"]
    assert faults([point], listed, "repeated", also="stored") == []
    assert faults([point], listed, "openapi") == ["gas/irf?a=1 /p/point: moved"]
