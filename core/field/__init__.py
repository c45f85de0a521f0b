"""Reduction of field data: faces, sets, closures and calibration."""
