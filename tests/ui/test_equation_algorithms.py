import numpy as np
import pytest
from numpy.testing import assert_allclose

from support.qgis import make_layer, project, render, rows_of, run, run_and_load

from qgis.core import QgsProcessingException  # isort: skip

TEMPORARY = "TEMPORARY_OUTPUT"
QUARTER_TURN = "+proj=helmert +x=500000 +y=6000000 +s=1 +theta=324000"
TIP = "+proj=helmert +convention=position_vector +exact +rx=324000 +z=5"


def point_layer(coordinates, crs="EPSG:25832"):
    rows = [(f"P{row}", f"POINT({east:.9f} {north:.9f})") for row, (east, north) in enumerate(coordinates)]
    return make_layer(f"Point?crs={crs}&field=id:string", rows)


def moved(kind, wkt, operation):
    layer = make_layer(f"{kind}?field=name:string", [("kept", wkt), ("empty", None)])
    result = run("transformlayer", INPUT=layer, PROJ=operation, CRS="EPSG:25832", OUTPUT=TEMPORARY)["OUTPUT"]
    assert ([row["name"] for row in rows_of(result)], result.crs().authid()) == (
        ["kept", "empty"],
        "EPSG:25832",
    )
    return next(result.getFeatures()).geometry()


def test_equations_run_on_a_table():
    rows = [("a", 60.0, 1.0), ("b", 60.0, 1.0), ("c", 60.3, 1.0), ("d", None, None)]
    layer = make_layer("None?field=name:string&field=value:double&field=sigma:double", rows)
    results = run(
        "equations", QUANTITIES=layer, EQUATION="a + b + c = 180\nd = 2*a", OUTPUT_QUANTITIES=TEMPORARY
    )
    assert_allclose(
        [row["value"] for row in rows_of(results["OUTPUT_QUANTITIES"])], [59.9, 59.9, 60.2, 119.8]
    )
    assert results["DOF"] == 1


def test_a_fit_reads_the_geometry_of_features():
    options = {"EQUATION": "y = a + b*x", "UNKNOWN": "a=0\nb=0", "SIGMA": "x=0.01\ny=0.01"}
    outputs = {"OUTPUT_QUANTITIES": TEMPORARY, "OUTPUT_OBSERVATIONS": TEMPORARY}
    results = run("fit", TABLE=point_layer([(0, 1), (1, 3), (2, 5)]), **options, **outputs)
    assert_allclose([row["value"] for row in rows_of(results["OUTPUT_QUANTITIES"])], [1, 2])
    assert results["OUTPUT_OBSERVATIONS"].isSpatial()


def test_a_circle_arrives_styled_with_its_outlier(tmp_path):
    angles = np.radians(np.arange(0, 360, 15))
    radii = 20 + np.random.default_rng(1).normal(0, 0.003, 24) + 0.04 * (np.arange(24) == 5)
    points = point_layer(np.column_stack([500_000 + radii * np.sin(angles), 6e6 + radii * np.cos(angles)]))
    loaded = project()
    names = ("OUTPUT_OUTLIERS", "OUTPUT_RESIDUALS", "OUTPUT_SHAPE")
    results = run_and_load("fitcircle", POINTS=points, SIGMA=3, **dict.fromkeys(names, TEMPORARY))
    outliers, residuals, circle = layers = [loaded.mapLayer(results[name]) for name in names]
    assert [row["id"] for row in rows_of(outliers) if row["status"] == "outlier"] == ["P5"]
    assert_allclose(next(circle.getFeatures()).geometry().length(), 40 * np.pi, atol=0.02)
    assert outliers.labelsEnabled() and len(residuals.renderer().rootRule().children()) == 4
    assert render(layers, tmp_path / "circle.png") != render([circle], extent=circle.extent().scaled(1.1))


def test_a_fitted_transformation_moves_a_polygon_with_a_hole():
    source, target = (
        point_layer([(0, 0), (100, 0), (0, 100)], ""),
        point_layer([(5e5, 6e6), (5e5, 6e6 - 100), (500_100, 6e6)]),
    )
    operation = run("transform", SOURCE=source, TARGET=target)["PROJ"]
    shape = moved("MultiPolygon", "MULTIPOLYGON(((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1)))", operation)
    assert shape.asWkt(6).startswith("MultiPolygon (((500000 6000000, 500000 5999991, 500009 6000000,")
    assert_allclose(shape.area(), 40, atol=1e-6)


def test_arcs_stay_arcs_unless_they_are_sheared():
    arc = "CIRCULARSTRING ZM(0 0 7 1, 1 1 8 2, 2 0 9 3)"
    assert (
        moved("CircularStringZM", arc, QUARTER_TURN)
        .asWkt(6)
        .endswith("500001 5999999 8 2, 500000 5999998 9 3)")
    )
    assert_allclose(moved("CircularStringZM", arc, "+proj=affine +s22=3").length(), 6.6824, atol=1e-3)


def test_a_3d_transformation_needs_and_moves_z():
    assert moved("LineStringZ", "LINESTRING Z(1 2 3, 0 0 0)", TIP).asWkt(6).endswith("Z (1 -3 7, 0 0 5)")
    with pytest.raises(QgsProcessingException, match="Z values"):
        moved("Point", "POINT(1 2)", TIP)
