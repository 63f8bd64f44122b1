"""The structure of Latin handwriting: basic lines, segments, graph, structures, singularities.

After Dimauro et al. `word.structure_of` is the way in.
"""
