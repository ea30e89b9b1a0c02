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
    """A rule or a clause. It is `chosen` if the user asked for it by name."""

    name: str
    caption: str
    role: str
    chosen: bool

    @property
    def border(self) -> int:
        """The width of its outline."""
        return 3 if self.chosen else 1


@dataclass(frozen=True)
class Drawing:
    """Boxes, and arrows that go from the index of one box to that of another."""

    title: str
    boxes: list[DrawingBox]
    arrows: list[tuple[int, int]]

    def mermaid(self) -> str:
        """As a Mermaid flowchart."""
        lines = ["flowchart LR"]
        for index, box in enumerate(self.boxes):
            lines.append(f'n{index}["{_mermaid_text(box.name)}<br>{_mermaid_text(box.caption)}"]:::{box.role}')
        lines += [f"n{start} --> n{end}" for start, end in self.arrows]
        lines += [f"style n{index} stroke-width:3px" for index, box in enumerate(self.boxes) if box.chosen]
        lines += [f"classDef {role} fill:{fill},stroke:#444,color:#111" for role, fill in FILLS.items()]
        return "\n  ".join(lines)

    def dot(self) -> str:
        """In the language of Graphviz."""
        lines = [f'digraph "{_dot_text(self.title)}" {{', "rankdir=LR;", 'node [shape=box, style="rounded,filled"];']
        for index, box in enumerate(self.boxes):
            label = f"{_dot_text(box.name)}\\n{_dot_text(box.caption)}"
            lines.append(f'n{index} [label="{label}", fillcolor="{FILLS[box.role]}", penwidth={box.border}];')
        lines += [f"n{start} -> n{end};" for start, end in self.arrows]
        return "\n  ".join(lines) + "\n}"

    def to_dict(self) -> dict[str, object]:
        """As `pack graph --json` gives it."""
        nodes = [{"id": index} | vars(box) for index, box in enumerate(self.boxes)]
        return {"format": 1, "code": self.title, "nodes": nodes, "edges": self.arrows}


def _mermaid_text(words: str) -> str:
    return re.sub(r"[^\w .,-]", lambda mark: f"#{ord(mark[0])};", printable(words))


def _dot_text(words: str) -> str:
    return printable(" ".join(words.split())).replace("\\", "\\\\").replace('"', '\\"')


def _box(rule: Rule, chosen: bool, by_clause: bool, lang: str) -> DrawingBox:
    clause = clause_name(rule, lang)
    if by_clause:
        return DrawingBox(clause, rule.clause.title(lang), "clause", chosen)
    name = rule.name if rule.has_id else ROLES["scope"](lang)
    return DrawingBox(name, clause, rule.role, chosen)


def draw(
    pack: Pack, what: str | None, dependents: bool, by_clause: bool, depth: int | None, lang: str = "en"
) -> Drawing:
    """The whole pack, or `what` with all that it needs, or with all its `dependents`."""
    rules = {rule.key: rule for rule in written(pack) if rule.role in FILLS}
    chosen: set[str] = set()
    if what:
        chosen = {rule.key for rule in select(pack, what) if rule.key in rules}
    # A requirement stops everything in its file. Those arrows would hide the others, so they are drawn only on request.
    with_guards = dependents and any(rules[key].role == "scope" for key in chosen)
    graph: Graph = dependency_graph(pack, with_guards).subgraph(rules)
    kept = set(rules)
    if what:
        kept = _within_reach(graph if dependents else graph.reverse(), chosen, depth)
    box_of_rule: dict[str, int] = {}
    boxes: dict[str, DrawingBox] = {}
    for key, rule in rules.items():
        if key not in kept:
            continue
        box = _box(rule, key in chosen, by_clause, lang)
        identity = box.name if by_clause else key
        if identity not in boxes or box.chosen:  # a clause is chosen if any of its rules is
            boxes[identity] = box
        box_of_rule[key] = list(boxes).index(identity)
    arrows = {(box_of_rule[start], box_of_rule[end]) for start, end in graph.subgraph(kept).edges}
    return Drawing(pack.id, list(boxes.values()), sorted((start, end) for start, end in arrows if start != end))


def _within_reach(graph: Graph, chosen: set[str], depth: int | None) -> set[str]:
    """The keys that are at most `depth` arrows from the chosen ones."""
    reached: set[str] = set()
    for distance, layer in enumerate(nx.bfs_layers(graph, sorted(chosen))):
        if depth is None or distance <= depth:
            reached.update(layer)
    return reached
