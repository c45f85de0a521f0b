"""The commands that bring files of other programs in, and take a network out."""

from __future__ import annotations

from ..command import Command, Input
from ..messages import marked
from .input_columns import INPUT_OBSERVATIONS, INPUT_POINTS
from .reading import ANGLES, CRS, ENCODING, LENGTHS
from .survey_options import SURVEY_FILE_OPTIONS

IMPORT = Command(
    "import",
    marked("Import a Gama or instrument file"),
    marked("Field data"),
    marked(
        "Reads GNU Gama XML, Leica GSI or TDS/Carlson RW5 into a points table and an observations "
        "table, which "
        "you can edit and adjust. Every pointing is kept as it was read. The file's own units are "
        "converted to "
        "those chosen here."
    ),
    "field.importing:run_import",
    inputs=(Input("file", marked("File"), marked("Gama XML (.gkf, .xml), GSI or RW5."), is_file=True),),
    options=(CRS, ANGLES, LENGTHS, ENCODING, *SURVEY_FILE_OPTIONS),
    outputs=(INPUT_POINTS, INPUT_OBSERVATIONS),
)

COMMANDS = (IMPORT,)
