"""A pack's dependency graph, or a part of it, as Mermaid, DOT or SVG. Arrows run from a rule to those that read it."""

import re
from dataclasses import dataclass

import networkx as nx

from rulekit.authoring.listing import ROLES, clause_name
from rulekit.authoring.lookup import select, written
from rulekit.compiler.graph import Graph, dependency_graph
from rulekit.packs.model import Pack, Rule
from rulekit.presentation.console import printable

FILLS = {"input": "#e3f0fb", "define": "#ffffff", "verify": "#dff3df", "scope": "#fdf0d5", "clause": "#f3f3f3"}


@dataclass(frozen=True)
class DrawingBox:
    name: str
    caption: str
    role: str
    chosen: bool

    @property
    def border(self) -> int:
        return 3 if self.chosen else 1


@dataclass(frozen=True)
class Drawing:
    title: str
    boxes: list[DrawingBox]
    arrows: list[tuple[int, int]]

    def mermaid(self) -> str:
        lines = ["flowchart LR"]
        for number, box in enumerate(self.boxes):
            lines.append(f'n{number}["{_mermaid_text(box.name)}<br>{_mermaid_text(box.caption)}"]:::{box.role}')
        lines += [f"n{start} --> n{end}" for start, end in self.arrows]
        lines += [f"style n{number} stroke-width:3px" for number, box in enumerate(self.boxes) if box.chosen]
        lines += [f"classDef {role} fill:{fill},stroke:#444,color:#111" for role, fill in FILLS.items()]
        return "\n  ".join(lines)

    def dot(self) -> str:
        lines = [f'digraph "{_dot_text(self.title)}" {{', "rankdir=LR;", 'node [shape=box, style="rounded,filled"];']
        for number, box in enumerate(self.boxes):
            label = f"{_dot_text(box.name)}\\n{_dot_text(box.caption)}"
            lines.append(f'n{number} [label="{label}", fillcolor="{FILLS[box.role]}", penwidth={box.border}];')
        lines += [f"n{start} -> n{end};" for start, end in self.arrows]
        return "\n  ".join(lines) + "\n}"

    def to_dict(self) -> dict[str, object]:
        nodes = [{"id": n} | vars(box) for n, box in enumerate(self.boxes)]
        return {"format": 1, "code": self.title, "nodes": nodes, "edges": self.arrows}


def _mermaid_text(words: str) -> str:
    return re.sub(r"[^\w .,-]", lambda mark: f"#{ord(mark[0])};", printable(words))


def _dot_text(words: str) -> str:
    return printable(" ".join(words.split())).replace("\\", "\\\\").replace('"', '\\"')


def _box(rule: Rule, chosen: bool, by_clause: bool, lang: str) -> DrawingBox:
    clause = clause_name(rule, lang)
    if by_clause:
        return DrawingBox(clause, rule.clause.title(lang), "clause", chosen)
    name = ROLES["scope"](lang) if "#" in rule.name else rule.name
    return DrawingBox(name, clause, rule.role, chosen)


def draw(
    pack: Pack, what: str | None, dependents: bool, by_clause: bool, depth: int | None, lang: str = "en"
) -> Drawing:
    """The whole pack, or `what` with all that it needs, or with all its `dependents`."""
    rules = {rule.key: rule for rule in written(pack) if rule.role in FILLS}
    # A requirement stops everything in its file, and those arrows would hide the others.
    chosen = {rule.key for rule in select(pack, what)} & rules.keys() if what else set()
    guards = dependents and any(rules[key].role == "scope" for key in chosen)
    graph: Graph = dependency_graph(pack, guards).subgraph(rules)
    kept = set(rules)
    if what:
        layers = nx.bfs_layers(graph if dependents else graph.reverse(), sorted(chosen))
        kept = {key for distance, layer in enumerate(layers) if depth is None or distance <= depth for key in layer}
    numbers: dict[str, int] = {}
    boxes: dict[str, DrawingBox] = {}
    for key, rule in rules.items():
        if key not in kept:
            continue
        box = _box(rule, key in chosen, by_clause, lang)
        identity = box.name if by_clause else key
        if identity not in boxes or box.chosen:  # a clause is chosen if any of its rules is
            boxes[identity] = box
        numbers[key] = list(boxes).index(identity)
    arrows = {(numbers[start], numbers[end]) for start, end in graph.subgraph(kept).edges}
    return Drawing(pack.id, list(boxes.values()), sorted((start, end) for start, end in arrows if start != end))
