"""The names of the months in the main European languages."""

import unicodedata

MONTHS = "january february march april may june july august september october november december"
_LANGUAGES = (
    MONTHS,
    "januar februar marz april mai juni juli august september oktober november dezember",
    "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
    "janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro",
    "januari februari maart april mei juni juli augustus september oktober november december",
    "januar februar marts april maj juni juli august september oktober november desember",
    "styczen luty marzec kwiecien maj czerwiec lipiec sierpien wrzesien pazdziernik listopad "
    "grudzien",
    "stycznia lutego marca kwietnia maja czerwca lipca sierpnia wrzesnia pazdziernika listopada "
    "grudnia",
)
NUMBERS = {
    name[:letters]: month
    for language in _LANGUAGES
    for month, name in enumerate(language.split(), 1)
    for letters in (3, 4, None)
    if name[:letters] != "jui"  # juin or juillet
} | {"janner": 1, "maerz": 3, "mrz": 3, "mrt": 3, "juill": 7, "augusti": 8, "setiembre": 9}
"""By name or abbreviation, in lower case and without accents."""


def unaccented(text: str) -> str:
    if text.isascii():
        return text
    letters = unicodedata.normalize("NFKD", text.replace("\N{EN DASH}", "-"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
