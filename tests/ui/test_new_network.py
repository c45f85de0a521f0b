import pytest

from support.qgis import project, rows_of, run, run_and_load

# isort: split
from qgis.core import (
    QgsExpressionContextUtils,
    QgsGeometry,
    QgsProcessingException,
    QgsProject,
    QgsValueRelationFieldFormatter,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)


@pytest.fixture
def network(tmp_path):
    opened = project()
    run_and_load("newnetwork", CRS="EPSG:25832", OUTPUT=str(tmp_path / "job.gpkg"))
    return [node.layer() for node in opened.layerTreeRoot().findGroup("job").children()]


def entry(layer, wkt="", **cells):
    """A feature as the form would start it, with defaults filled in."""
    context = layer.createExpressionContext()
    context.appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    typed = {layer.fields().indexOf(name.rstrip("_")): value for name, value in cells.items()}
    return QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromWkt(wkt), typed, context)


def add(layer, wkt="", **cells):
    feature = entry(layer, wkt, **cells)
    assert refused(layer, feature) == []
    layer.startEditing()
    assert layer.addFeature(feature)
    assert layer.commitChanges()


def refused(layer, feature):
    return [
        field.name()
        for index, field in enumerate(layer.fields())
        if field.name() != "fid" and not QgsVectorLayerUtils.validateAttribute(layer, feature, index)[0]
    ]


def test_a_digitised_and_typed_network_adjusts(tmp_path):
    opened = project()
    run_and_load("newnetwork", OUTPUT=str(tmp_path / "job.gpkg"))
    points, observations = (node.layer() for node in opened.layerTreeRoot().findGroup("job").children())
    add(points, "Point(0 0)", id="001", role="fixed")
    add(points, id="B", role="fixed", east=400.0, north=0.0)
    add(points, "Point(1 299)", id="C")
    add(observations, "LineString(0 0, 1 299)", type="distance", value="300")
    add(observations, type="distance", from_="B", to="C", value="500")
    add(observations, type="angle", from_="001", backsight="C", to="B", value="90-00-00")

    result = run("adjust", POINTS=points, OBSERVATIONS=observations, OUTPUT_POINTS="TEMPORARY_OUTPUT")
    [new] = [row for row in rows_of(result["OUTPUT_POINTS"]) if row["id"] == "C"]
    assert (new["east"], new["north"], result["DOF"]) == pytest.approx((0, 300, 1), abs=1e-6)


def test_a_drawn_line_takes_the_ids_of_its_ends(network):
    points, observations = network
    add(points, "Point(500000 5500000)", id="A")
    add(points, "Point(500100 5500000)", id="B")
    drawn = entry(observations, "LineString(500100 5500000, 500000 5500000)")
    assert (drawn["from"], drawn["to"], drawn["enabled"]) == ("B", "A", True)

    listed = observations.editorWidgetSetup(observations.fields().indexOf("to")).config()
    assert QgsValueRelationFieldFormatter.resolveLayer(listed, QgsProject.instance()) is points


def test_the_forms_refuse_what_the_adjustment_would(network):
    points, observations = network
    add(points, "Point(500000 5500000)", id="A")
    twin = entry(points, id="B", sigma_e=0.0)
    twin["id"] = "A"
    assert refused(points, twin) == ["id", "sigma_e"]
    assert refused(points, entry(points, "Point(1 2)", id="B", east=5.0, north=6.0)) == ["east", "north"]
    wrong = entry(observations, type="angle", from_="A", to="A", value="far", sigma=-1.0)
    assert refused(observations, wrong) == ["to", "backsight", "value", "sigma"]


def test_the_lists_are_stored_in_the_file(network):
    reopened = QgsVectorLayer(network[1].source())
    choices = reopened.editorWidgetSetup(reopened.fields().indexOf("type")).config()["map"]
    assert {"direction": "direction"} in choices
    assert (reopened.crs().authid(), reopened.featureCount()) == ("EPSG:25832", 0)


def test_an_existing_file_is_left_alone(tmp_path):
    path = tmp_path / "job.gpkg"
    path.write_text("a week of typing")
    with pytest.raises(QgsProcessingException, match="exists already"):
        run("newnetwork", OUTPUT=str(path))
    assert path.read_text() == "a week of typing"
