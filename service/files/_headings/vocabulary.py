"""What a heading, or the label of a row, says about the cells that it stands for."""

import re

from service.files.grid import snake_case

YEAR = re.compile(
    r"((calendar|fiscal|ref|reference|report|obs|data)_?)?(years?|yr|yyyy)|jahr|annee|ann?o|jaar"
)
MONTH = re.compile(r"(.*_)?months?(_(name|no|num|number))?|mo|mon|mth|mm|monat|mois|mese?|maand")
QUARTER = re.compile(r"(.*_)?quarters?(_(no|num|number))?|q|qtr|qrt|quartal|trimestre|kwartaal")
WEEK = re.compile(r"(iso_?)?week(_(no|num|number))?|wk|kw|woche|semaine")
DAY = re.compile(r"day|dd|tag|jour|dia|giorno|dag")
PERIOD = re.compile(r"((time|ref|reference|sub)_?)?period[eo]?(_(code|name|no))?|per")
DATE_WORD = re.compile(
    "date|dates|datum|period|time|timestamp|yyyymm|yyyymmdd|month|quarter|year|week|day"
)
INDEX = re.compile(r"|index|idx|id|no|nr|n|row|rownames|obs|unnamed_0|index_level_0")
PUBLICATION = re.compile(
    r"(^|_)(releas|publi(sh|cat)|pub_?date|vintage|revis|updat|realtime|real_time|retriev|download"
    r"|extract|modifi|issue|creat|as_?of(_|$)|veroffentlich)"
)
TITLE_LABEL = re.compile(
    r"((series|variable|indicator)_)?(title|name|description|label)|series?|indicator|variable"
    r"|(zeit)?reihe|indikator|titel|bezeichnung|indicateur|titre|libelle|indicador|titulo"
)
UNIT_LABEL = re.compile(r"units?(_of_measure(ment)?)?|uom|einheit|unite|unidad")
CODE_LABEL = re.compile(r"(.*_)?(code|id|identifier|key)s?|cdid|sourcekey|mnemonic")
METADATA_LABEL = re.compile(
    r"(.*_)?(transform(ation)?s?|t_?codes?|factors?|multiplier|scale|scaling|magnitude|decimals"
    r"|frequency|currency|sources?|(foot)?notes?|flags?|status|type|adjustment|release|updated?"
    r"|start|end|obs|observations|copyright)|pre_?unit|base(_year|_period)?|collection_month"
    r"|(release|publication|start|end|first|last)_(date|period)"
)

_DATE_HEADING = re.compile(
    f"(.*_)?({DATE_WORD.pattern})|week_(of|ending)|jahr|annee|monat|mois|fecha|periode|yr"
)
_RATE = re.compile(r"(\b(per|a|each)[ _]|_per_|/ ?)(\w+ )?(day|week|month|quarter|year)\W*$", re.I)
_KINDS_OF_DAY = re.compile(
    r"((trad(e|ing)|business|gas|delivery|calendar|market|report(ing)?|\w*ment|first|last)_)?day"
)
_UNIT_WORDS = re.compile(
    r"(us|u|s|usd|eur|gbp|jpy|cny|cad|aud|chf|dollar|euro|cent|pence|pound|yen|c|p|real|nominal"
    r"|thousand|million|billion|trillion|mn|bn|mln|mio|mil|bil|thous|of|per|a|in|percent(age)?|pct"
    r"|point|bp|index|number|count|unit|barrel|[km]{0,2}(bbl|b|bd|bpd|boe|toe|t|btu)|[mbt]{1,2}cf"
    r"|[mbt]{1,2}cfd|[mb]cm|cubic|feet|foot|met(er|re)|[kmgt]wh?|[kmgtp]j|therm|gal(lon)?|lit(er|re)"
    r"|l|kg|g|lb|oz|troy|toz|dmtu?|ton(ne)?|metric|short|quadrillion|(kilo|mega|giga)watt(hour)?"
    r"|hour|d|day|month|year|yr|degree|m)s?"
)
_FLAG = re.compile(
    r"\W*(n?sa|saar|[efpr]|actual|estimated?|forecast|final|provisional|preliminary|revised"
    r"|(not )?(seasonally )?(un)?adjusted|daily|weekly|monthly|quarterly|annual)?\W*",
    re.I,
)


def date_headed(cells: list[str]) -> list[int]:
    """The cells that could head a column of dates. A rate, like barrels per day, cannot."""
    return [j for j, cell in enumerate(cells) if _heads_dates(cell)]


def _heads_dates(cell: str) -> bool:
    if not 0 < len(cell) < 25 or cell.endswith(":") or cell[0].isdigit():
        return False
    name = snake_case(cell)
    if name.endswith("_day"):
        return bool(_KINDS_OF_DAY.fullmatch(name))
    if _RATE.search(cell) and not YEAR.fullmatch(name.partition("_")[0]):
        return False
    return bool(_DATE_HEADING.fullmatch(name))


def unbracketed(cell: str) -> str:
    found = re.fullmatch(r"\(([^()]*)\)|\[([^\[\]]*)\]", cell)
    return (found[1] or found[2] or "").strip() if found else cell


def is_unit(cell: str) -> bool:
    if len(cell) > 80:
        return False
    words = re.findall(r"[^\W\d_]+", cell.lower())
    signed = bool(re.search("[$%\u20ac\u00a3\u00a5\u00b0]", cell))
    known = all(map(_UNIT_WORDS.fullmatch, words))
    return bool(re.search(r"= ?100\b", cell)) or (
        known and (signed or len("".join(words)) > 1 or cell == "t")
    )


def unit_in(heading: str) -> str | None:
    """The unit in the brackets of a heading like `Brent ($/bbl)`."""
    inside = re.findall(r"[(\[]([^()\[\]]+)[)\]]", heading[:500])
    return next((text.strip() for text in reversed(inside) if is_unit(text)), None)


def labels_metadata(cell: str) -> bool:
    return bool(METADATA_LABEL.fullmatch(snake_case(cell)))


def is_flag(cell: str) -> bool:
    return len(cell) < 40 and bool(_FLAG.fullmatch(cell))
