"""Figures read by a committee of classical digit classifiers over a graph of segmentations."""
