"""What to suggest for a name that is unknown. A hint is usually taken, so it must not lead to a wrong quantity."""

from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher

from rulekit.errors import InputError
from rulekit.packs.model import Pack, Rule
from rulekit.packs.spelling import compact
from rulekit.reading.quantities import parse_quantity
from rulekit.texts import NO_TEXT, FullStopText, Text, WrittenText, _

LEAST_LIKENESS = 0.6
NEARLY_AS_LIKE = 0.15  # a name this close to the best one is offered beside it
MOST_OFFERED = 6


def takes(rule: Rule, value: str) -> bool:
    """Whether the text is a number with the rule's dimension."""
    if rule.kind not in ("number", "integer"):
        return False
    try:
        parse_quantity(value, rule.name, rule.unit)
    except InputError:
        return False
    return True


def hint_for_any_name(pack: Pack, typed: str) -> Text:
    """For a name that is only asked about, and so may be that of any quantity."""
    quantities = pack.quantities.values()
    return choice_between(_most_alike(pack, typed, quantities))


def hint_for_input(pack: Pack, typed: str, value: object) -> Text:
    """Only inputs are offered: a load that is typed in place of a resistance or an inner step would give a pass."""
    inputs = [rule for rule in pack.having("input") if not rule.resistance]
    if value is None:
        return choice_between(_most_alike(pack, typed, inputs))
    fitting = _that_could_take(value, inputs)
    forces = [rule for rule in fitting if rule.action]
    if forces and len(fitting) < len(inputs):
        return choice_between(_most_alike(pack, typed, forces) or forces)
    return choice_between(_most_alike(pack, typed, fitting))


def _that_could_take(value: object, inputs: list[Rule]) -> list[Rule]:
    text = str(value) if isinstance(value, str | int | float) else ""
    numbers = [rule for rule in inputs if takes(rule, text)]
    if numbers:
        return numbers
    if text.strip().lstrip("+-")[:1].isdigit():
        return inputs  # a number that cannot be read tells nothing
    return [rule for rule in inputs if rule.kind not in ("number", "integer")]


def _most_alike(pack: Pack, typed: str, rules: Iterable[Rule]) -> list[Rule]:
    offered = {rule.name: rule for rule in rules}
    spellings = [(name, name) for name in offered]
    spellings += [(rule.symbol, name) for name, rule in offered.items() if rule.symbol]
    for other in pack.other_names.values():
        if not other.ask.en:  # a name that needs explaining leads nowhere without its explanation
            spellings += [(other.typed, name) for name in other.means if name in offered]
    wanted = compact(typed).lower()
    likeness = dict.fromkeys(offered, 0.0)
    for spelling, name in spellings:
        ratio = SequenceMatcher(None, compact(spelling).lower(), wanted).ratio()
        likeness[name] = max(likeness[name], ratio)
    least = max(LEAST_LIKENESS, max(likeness.values(), default=0) - NEARLY_AS_LIKE)
    best_first = sorted(offered, key=lambda name: (-likeness[name], name))
    return [offered[name] for name in best_first if likeness[name] >= least]


def choice_between(rules: Sequence[Rule]) -> Text:
    """Each name comes with its description, so that the engineer chooses by meaning and not by spelling."""
    rules = rules[:MOST_OFFERED]
    if not rules:
        return NO_TEXT
    names = [rule.name for rule in rules]
    question = _("Did you mean {name}?", name=_either(names))
    for rule in rules:
        if rule.description.en:
            question = question.then(WrittenText(f"{rule.name}:")).then(FullStopText(rule.description))
    return question


def _either(names: list[str]) -> Text:
    if len(names) == 1:
        return WrittenText(names[0])
    return _("{first} or {last}", first=", ".join(names[:-1]), last=names[-1])
