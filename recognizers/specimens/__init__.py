"""Generated cheques marked SPECIMEN, for the demo and the tests. Their writing is font-rendered."""

from recognizers.specimens.cheque import Specimen, render, render_back

__all__ = ["Specimen", "render", "render_back"]
