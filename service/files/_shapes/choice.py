"""Weighs the shapes that a grid may have, and refuses when two remain."""

from service.errors import Invalid
from service.files._shapes.axes import crosstab
from service.files._shapes.reshaped import Shape
from service.files._shapes.side_by_side import side_by_side
from service.files.grid import Grid, unreadable
from service.files.layout import Layout, header_row, lay_out
from service.files.options import ReadOptions

_NEEDS = {
    "dates_across": "a row of dates above rows of numbers",
    "side_by_side": "two date columns, each with numbers after it",
    "year_grid": "years along one side and months or quarters along the other",
}


def holds_table(grid: Grid, options: ReadOptions) -> bool:
    """Whether a sheet holds a table of any shape."""
    return header_row(grid, options) is not None or bool(_shapes(grid, options))


def lay_out_any(grid: Grid, options: ReadOptions, notes: list[str]) -> Layout:
    shapes = _shapes(grid, options)
    if options.layout == "dates_down":
        if shapes and not options.header_row:
            options = options.model_copy(update={"header_row": shapes[0].header + 1})
        return lay_out(grid, options, notes)
    if options.layout:
        for shape in shapes:
            if shape.name == options.layout:
                return shape.lay_out(notes)
        raise unreadable(
            f"layout={options.layout} needs {_NEEDS[options.layout]}, and the file has no such "
            "table. Leave out ?layout=, or point to the headings with ?header_row=."
        )
    if not shapes:
        return lay_out(grid, options, notes)
    if len(shapes) == 1 and shapes[0].is_certain:
        return shapes[0].lay_out(notes)
    readings = [f"{shape.described}: send ?layout={shape.name}" for shape in shapes]
    raise Invalid(
        "ambiguous_layout",
        f"The file can be read in more than one way. For {'. For '.join(readings)}. For one "
        "column of dates that holds for every series: send ?layout=dates_down.",
    )


def _shapes(grid: Grid, options: ReadOptions) -> list[Shape]:
    return [shape for find in (crosstab, side_by_side) if (shape := find(grid, options))]
