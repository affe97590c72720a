"""Results as files and as downloads."""

from service.runs._output.output_folder import replacing

__all__ = ["draw_stream", "replacing"]
