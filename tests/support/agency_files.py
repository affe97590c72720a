"""Series in the layouts of the EIA's downloads."""

import io

import pandas as pd


def workbook(series):
    """The layout of the EIA's history files, in the newer of Excel's formats."""
    rows = [["Back to Contents", "Data 1: A series"], ["Sourcekey", "X"], ["Date", "A series"]]
    rows += [[pd.Timestamp(f"{month}-15"), x] for month, x in series.dropna().items()]
    with pd.ExcelWriter(content := io.BytesIO()) as book:
        for name, cells in {"Contents": [["Workbook Contents"]], "Data 1": rows}.items():
            pd.DataFrame(cells).to_excel(book, sheet_name=name, header=False, index=False)
    return content.getvalue()


def review(code, series):
    """A table of the Monthly Energy Review, with a region and a yearly total to pass over."""
    rows = [
        (code, "197213", 9),
        *((code, m.replace("-", ""), x) for m, x in series.dropna().items()),
    ]
    rows += [(f"{code[:4]}PC1", month, "Not Available") for _, month, _ in rows]
    frame = pd.DataFrame(rows, columns=["MSN", "YYYYMM", "Value"])
    return frame.assign(Column_Order=1, Description="Days", Unit="Number").to_csv(index=False)
