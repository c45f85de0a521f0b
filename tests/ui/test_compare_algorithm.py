from support.qgis import project, render, rows_of, run_and_load

# isort: split
from netadjust.ui.layers.writing import memory_layer
from support.monitoring import PLAN, Kind, Site


def test_the_comparison_arrives_as_styled_points_arrows_and_ellipses(tmp_path):
    moves = {7: (0.012, 0, 0), 20: (0, -0.012, -0.008), 28: (0, 0, 0.01)}
    tables = Site(kinds=(*PLAN, Kind.DH), crs="EPSG:25832").inputs(moves)
    inputs = {name: memory_layer(table, name) for name, table in zip(("POINTS", "EPOCH1", "EPOCH2"), tables)}
    loaded, names = project(), ("OUTPUT_POINTS", "OUTPUT_ARROWS", "OUTPUT_ELLIPSES")
    results = run_and_load("compare", **inputs, **dict.fromkeys(names, "TEMPORARY_OUTPUT"))
    points, arrows, ellipses = layers = [loaded.mapLayer(results[name]) for name in names]
    assert (results["MOVED_COUNT"], results["CONGRUENT"]) == (3, False)
    assert [row["id"] for row in rows_of(points) if row["moved"]] == ["7", "20", "28"]
    assert arrows.renderer().rootRule().children()[0].filterExpression() == "moved"
    assert render(layers, tmp_path / "compare.png") != render([points, ellipses])
