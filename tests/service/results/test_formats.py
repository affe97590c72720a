from service.results.formats import as_csv


def test_a_csv_holds_no_live_formula():
    rows = [{"=name": text, "value": -1.5} for text in ("=1+1", "+x", "-x", "@x", "\tx", "plain")]
    cells = [line.split(",") for line in as_csv(rows).decode().splitlines()]
    assert [cell[0][0] for cell in cells] == [*"''''''", "p"] and cells[1][1] == "-1.5"
