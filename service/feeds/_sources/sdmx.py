"""Series from SDMX 2.1 services, as CSV."""

import csv
import io
import re
from datetime import date

import httpx

from service.data._conventions import unit_words
from service.feeds._sources import url_file
from service.feeds.definition import SdmxSeries
from service.feeds.source import Fetched, Source
from service.settings import Settings

PROVIDERS = {
    "ecb": ("https://data-api.ecb.europa.eu/service", "?format=csvdata"),
    "eurostat": (
        "https://ec.europa.eu/eurostat/api/dissemination/sdmx/2.1",
        "?format=SDMX-CSV&compressed=false",
    ),
    "imf": ("https://api.imf.org/external/sdmx/2.1", ""),
    "oecd": ("https://sdmx.oecd.org/public/rest", "?format=csvfile"),
    "bis": ("https://stats.bis.org/api/v1", "?format=csv"),
}
"""Each one's base, and the query that asks it for CSV. Without one, the Accept header does."""
_ACCEPT = {"accept": "application/vnd.sdmx.data+csv;version=1.0.0"}
_BUNDESBANK = {
    "BBK_STD_FREQ": "FREQ",
    "BBK_TITLE": "TITLE",
    "BBK_UNIT": "UNIT",
    "BBK_UNIT_MULT": "UNIT_MULT",
}
_FORMS = {
    r"\d{4}": "annual",
    r"\d{4}-Q[1-4]": "quarterly",
    r"\d{4}-\d\d": "monthly",
    r"\d{4}-\d\d-\d\d": "daily",
}


def fetch(source: Source, wanted: SdmxSeries, settings: Settings) -> Fetched:
    base, query = PROVIDERS.get(wanted.provider or "", ("", ""))
    name = f"{wanted.flow}/{wanted.key}"
    address = f"{(wanted.url or base).rstrip('/')}/data/{name}{query}"
    content = url_file.download(source, address, settings, {} if query else _ACCEPT, _complaint)
    text = content.decode("utf-8-sig", "replace")
    delimiter = max(",;", key=text.lstrip().partition("\n")[0].count)
    try:
        cells = csv.reader(io.StringIO(text), delimiter=delimiter)
        headings, *lines = [line for line in cells if line] or [[]]
    except csv.Error:
        headings, lines = [], []
    headings = [_BUNDESBANK.get(heading, heading.upper()) for heading in headings]
    if not {"TIME_PERIOD", "OBS_VALUE"} <= set(headings):
        raise source.fault("the reply is not CSV with TIME_PERIOD and OBS_VALUE; check `provider`")
    rows = [dict(zip(headings, line, strict=True)) for line in lines]
    if not (rows := [row for row in rows if row["TIME_PERIOD"] or row["OBS_VALUE"]]):
        raise source.fault(f"{name} has no rows; check its flow and key")
    for dimension in headings[: min(map(headings.index, ("TIME_PERIOD", "OBS_VALUE")))]:
        if dimension != "LAST UPDATE" and len(codes := {row[dimension] for row in rows}) > 1:
            listed = ", ".join(sorted(codes)[:5])
            raise source.fault(f"narrow the key to one series: {dimension} is each of {listed}")
    periods = [_period(source, row["TIME_PERIOD"]) for row in rows]
    if len(frequencies := {frequency for frequency, _ in periods}) > 1:
        raise source.fault("narrow the key to one series: it matches several frequencies")
    frequency = "weekly" if rows[0].get("FREQ") == "W" else frequencies.pop()
    units = "".join(f", {key} {rows[0][key]}" for key in ("UNIT", "UNIT_MULT") if rows[0].get(key))
    observed: list[tuple[str, object]] = [
        (period, row["OBS_VALUE"]) for (_, period), row in zip(periods, rows, strict=True)
    ]
    last = rows[-1]
    unit = unit_words.written(
        last.get("UNIT_MEASURE") or last.get("UNIT", ""), last.get("UNIT_MULT", "")
    )
    return Fetched(frequency, observed, rows[0].get("TITLE") or name, f"SDMX {name}{units}", unit)


def _complaint(reply: httpx.Response) -> str:
    """Services explain themselves in plain text, XML or JSON."""
    said = " ".join(re.sub(r"<[^<>]*>", " ", reply.content[:4000].decode(errors="replace")).split())
    advice = "check the flow and key, or try later"
    if reply.status_code == 404:
        advice = "no series matched; check the flow and key"
    return f"{advice}. It said: {said}" if said else advice


def _period(source: Source, text: str) -> tuple[str, str]:
    """Its frequency, and the period as the calendars write it. A week is dated by its Friday."""
    if week := re.fullmatch(r"(\d{4})-W(\d\d?)", text):
        return "weekly", str(date.fromisocalendar(int(week[1]), int(week[2]), 5))
    plain = text.replace("-M", "-").removesuffix("-A1")
    for form, frequency in _FORMS.items():
        if re.fullmatch(form, plain):
            return frequency, plain
    raise source.fault(f"the period {text!r} is not a day, week, month, quarter or year")
