"""The dependency graph of one calculation as SVG, from the data at the top to the verifications at the bottom."""

from collections.abc import Iterable

from rulekit.presentation import svg
from rulekit.presentation.document import GraphNode, StepGraph
from rulekit.presentation.graph_layout import in_layers, positions
from rulekit.presentation.typesetting import spelling

WIDTH = 950
ROW_PITCH = 44
NODE_HEIGHT = 20
GAP = 7
MOST_PADDING = 50
FONT_SIZE = 11.5


def draw_graph(graph: StepGraph) -> str:
    """The graph as an image in which each node links to its step."""
    sizes = {node.anchor: _width(node) + GAP for node in graph.nodes}
    edges = [(used, node.anchor) for node in graph.nodes for used in node.uses]
    rows = in_layers(sizes, edges, WIDTH)
    for row in rows:  # a short row spreads out, so that its edges can be told apart
        padding = min((WIDTH - sum(sizes[anchor] for anchor in row)) / len(row), MOST_PADDING)
        sizes |= {anchor: sizes[anchor] + padding for anchor in row}
    along = positions(rows, sizes, edges, WIDTH)
    spare = WIDTH - max(along[anchor] + size / 2 for anchor, size in sizes.items())
    x = {anchor: position + spare / 2 for anchor, position in along.items()}
    y = {anchor: ROW_PITCH * level + 2 for level, row in enumerate(rows) for anchor in row}

    def curves(pairs: Iterable[tuple[str, str]]) -> str:
        path = ""
        for source, target in pairs:
            start, end = round(x[source]), round(x[target])
            top, bottom = y[source] + NODE_HEIGHT, y[target]
            bend = round((top + bottom) / 2)
            path += f"M{start},{top}C{start},{bend} {end},{bend} {end},{bottom}"
        return path

    governing = [(used, node.anchor) for node in graph.nodes for used in node.deciders]
    others = [edge for edge in edges if edge not in governing]
    parts = [svg.element("path", d=curves(others)), svg.element("path", d=curves(governing), class_="governs")]
    for node in graph.nodes:
        centre, top, width = x[node.anchor], y[node.anchor], _width(node)
        inner = [svg.element("title", "\n".join(map(svg.plain_text, node.about.split("\n"))))]
        if node.uses:  # drawn again inside the link, so that pointing at the node can highlight them
            inner.append(svg.element("path", d=curves((used, node.anchor) for used in node.uses)))
        inner.append(svg.element("rect", x=centre - width / 2, y=top, width=width, height=NODE_HEIGHT, rx=3))
        label = svg.symbol(spelling(node.label), size=FONT_SIZE)
        inner.append(svg.text((centre, top + 13.5), label, size=FONT_SIZE))
        classes = f"{node.role} governs" if node.governs else node.role
        parts.append(svg.element("a", "".join(inner), href=f"#{node.anchor}", class_=classes))
    return svg.canvas(parts, graph.title, WIDTH, ROW_PITCH * (len(rows) - 1) + NODE_HEIGHT + 4, "group")


def _width(node: GraphNode) -> float:
    """An estimate, since the reader's font is not known."""
    label = spelling(node.label)
    letter_width = 0.8 if label.is_letter else 0.58
    return FONT_SIZE * (letter_width * len(label.head) + 0.46 * len(label.subscript)) + 12
