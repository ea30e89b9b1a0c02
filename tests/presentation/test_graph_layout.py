import random
from itertools import pairwise

from rulekit.presentation.graph_layout import in_layers, positions


def test_edges_run_forwards_and_nodes_neither_overlap_nor_leave_their_room():
    chance = random.Random(1)
    sizes = {node: chance.uniform(20, 90) for node in range(80)}
    edges = [(chance.randrange(end), end) for end in range(1, 80) for _ in range(2)]
    layers = in_layers(sizes, edges, room=300)
    depth = {node: level for level, layer in enumerate(layers) for node in layer}
    assert depth.keys() == sizes.keys()
    assert all(depth[start] < depth[end] for start, end in edges)
    centre = positions(layers, sizes, edges, room=300)
    for layer in layers:
        spans = sorted((centre[node] - sizes[node] / 2, centre[node] + sizes[node] / 2) for node in layer)
        assert spans[0][0] >= -1e-9 and spans[-1][1] <= 300 + 1e-9
        assert all(end <= start + 1e-9 for (_, end), (start, _) in pairwise(spans))


def test_two_crossed_edges_are_untangled():
    centre = positions([["a", "b"], ["B", "A"]], dict.fromkeys("abBA", 10), [("a", "A"), ("b", "B")])
    assert (centre["a"], centre["b"]) == (centre["A"], centre["B"])
