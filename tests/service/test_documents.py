import json
import random

import pytest
import yaml

from service._parsing.documents import KeyTwice
from service._parsing.yaml_reader import read_yaml
from service.errors import Invalid, TooLarge
from service.runs.local import read_document

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-be"]


def read(text):
    return read_yaml(text, 10_000)


def test_only_plain_numbers_flags_and_nulls_are_not_text():
    texts = ["2020-01-01", "2020-13-45", "1993:11", "1993-11", "no", "ON", "010", "+", "=", "1.2.3"]
    others = {"1e-7": 1e-7, "1E3": 1e3, "-.5": -0.5, "1_000": 1000, "0": 0, "TRUE": True, "~": None}
    others |= {"'12'": "12", "!!str 12": "12", "!!float 2": 2.0, "0.5": 0.5, "": None}
    for written, meant in ({text: text for text in texts} | others).items():
        assert repr(read(f"a: {written}")) == repr({"a": meant})
    assert list(read("no: 1\n1: 2\n1.0: 3\nnull: 4")) == ["no", "1", "1.0", "null"]


def test_aliases_and_merges_agree_with_pyyaml():
    text = "a: &a {x: 1, y: 2}\nb: &b {y: 3, z: 4}\nc: {x: 0, <<: [*a, *b], z: 9}\nd: [*a, *a]"
    assert read(text) == yaml.safe_load(text)


@pytest.mark.parametrize(
    "text",
    ["a: &a [*a]", "a: !!set {b}", "a: !!python/name:len x", "a: 1\n---\nb: 2", "[a]: 1", "<<: 1"],
)
def test_what_json_cannot_hold_is_refused_with_its_line(text):
    with pytest.raises(ValueError, match=r"line \d"):
        read(text)


def test_aliases_count_as_all_that_they_stand_for():
    wide = "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 25))
    deep = "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 40))
    long = f"b: &b {'x' * 10**5}\nc: [{'*b, ' * 200}]"
    for text, named in ((wide, "values"), (deep, "depth"), (long, "characters")):
        with pytest.raises(TooLarge, match=named):
            read(f"a0: &a0 1\n{text}")


def test_random_documents_come_back_from_files_and_a_repeated_key_is_placed(tmp_path):
    rng = random.Random(19)

    def value(depth):
        if depth and rng.random() < 0.7:
            inner = [value(depth - 1) for _ in range(rng.randrange(4))]
            return rng.choice([inner, dict(zip(("no", "é", "1"), inner, strict=False))])
        return rng.choice([None, True, 7, rng.gauss(0, 1e-8), "no", "1993:11", "€ 原油", "1.5"])

    for _ in range(60):
        document = {"a": value(4), "b": [0, {"c": {"once": 1, "other": 2}}]}
        for suffix, write in ((".json", json.dumps), (".yaml", yaml.safe_dump)):
            path, encoding = tmp_path / f"spec{suffix}", rng.choice(ENCODINGS)
            path.write_bytes(write(document).encode(encoding))
            assert read_document(path) == document
            path.write_bytes(write(document).replace("other", "once").encode(encoding))
            with pytest.raises(KeyTwice, match=r"^b\.1\.c\.once: "):
                read_document(path)


def test_damaged_yaml_is_read_or_refused(tmp_path):
    rng, path, outcomes = random.Random(3), tmp_path / "spec.yaml", set()
    for _ in range(1500):
        text = bytearray(b'a: &a {x: !!int 1, y: "\\u00e9"}\nb:\n  - *a\n  - <<: *a\nc: |\n  1e3\n')
        for _ in range(rng.randint(1, 4)):
            text[rng.randrange(len(text))] = rng.choice(b"&*!<[]{}:-?%|'\"\n\t\0\xff d8_.")
        path.write_bytes(text)
        try:
            read_document(path)
            outcomes.add("read")
        except Invalid:
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}
