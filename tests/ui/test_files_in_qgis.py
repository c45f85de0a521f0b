"""Spreadsheets and instrument files, as they reach ``adjust`` through QGIS."""

import csv

import pytest

from support.qgis import EXAMPLE, project, render, rows_of, run, run_and_load
from support.reference import REFERENCE, needs_reference

# isort: split
from osgeo import ogr
from qgis.core import QgsVectorLayer


def heights_and_positions(**inputs):
    layer = run("adjust", **{"CRS": EXAMPLE["CRS"], **inputs}, OUTPUT_POINTS="TEMPORARY_OUTPUT")[
        "OUTPUT_POINTS"
    ]
    return [row[name] for row in rows_of(layer) for name in ("east", "north", "height")]


def example_rows(name):
    with open(EXAMPLE[name], newline="") as file:
        return list(csv.reader(file))


def workbook(path):
    """The example on two sheets, each under a title row, as GDAL writes them."""
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name in ("POINTS", "OBSERVATIONS"):
        sheet = book.CreateLayer(name.lower(), geom_type=ogr.wkbNone)
        rows = [["Viaduct, first campaign"], *example_rows(name)]
        for position in range(len(rows[1])):
            sheet.CreateField(ogr.FieldDefn(f"Field{position + 1}"))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for position, cell in enumerate(row):
                feature.SetField(position, cell)
            sheet.CreateFeature(feature)
    return str(path)


@pytest.mark.parametrize("name", ["job.xlsx", "job.ods"])
def test_a_workbook_gives_the_result_of_the_clean_tables(name, tmp_path):
    path, expected = workbook(tmp_path / name), heights_and_positions(**EXAMPLE)
    sheets = {name: QgsVectorLayer(f"{path}|layername={name.lower()}") for name in ("POINTS", "OBSERVATIONS")}
    assert heights_and_positions(**sheets) == expected
    assert heights_and_positions(OBSERVATIONS_FILE=path) == expected


def test_a_csv_layer_that_qgis_misreads_gives_the_same_result(tmp_path):
    path = tmp_path / "Meßwerte.csv"
    lines = [";".join(row).replace(".", ",") for row in example_rows("OBSERVATIONS")]
    path.write_bytes("\r\n".join(["Talbrücke, Nullmessung", "", *lines]).encode("cp1252"))
    layer = QgsVectorLayer(str(path))
    assert heights_and_positions(**{**EXAMPLE, "OBSERVATIONS": layer}) == heights_and_positions(**EXAMPLE)


def test_columns_can_be_picked(tmp_path):
    path = tmp_path / "odd.csv"
    with path.open("w", newline="") as file:
        csv.writer(file).writerows(
            [["what", "here", "there", "figure", "spread"], *example_rows("OBSERVATIONS")[1:]]
        )
    picked = {"COLUMN_TYPE": "what", "COLUMN_FROM": "here", "COLUMN_TO": "there", "COLUMN_VALUE": "figure"}
    inputs = {**EXAMPLE, "OBSERVATIONS": str(path), **picked, "COLUMN": "sigma=spread"}
    assert heights_and_positions(**inputs) == heights_and_positions(**EXAMPLE)


@needs_reference
def test_a_raw_gsi_file_reaches_the_map_as_a_free_network():
    [path] = REFERENCE.glob("field/**/network.GSI")
    opened = project()
    run_and_load("adjust", OBSERVATIONS_FILE=str(path), OUTPUT_POINTS="TEMPORARY_OUTPUT")
    [layer] = opened.mapLayers().values()
    assert [feature.hasGeometry() for feature in layer.getFeatures()] == [True] * 22
    assert not layer.crs().isValid()
    assert not render([layer], size=(300, 300)).allGray()
