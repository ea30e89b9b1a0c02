"""Steps as lines of text, for outputs that are lines and not documents."""

from collections.abc import Sequence

from rulekit.engine.steps import Step
from rulekit.presentation import console
from rulekit.trail.documents import trail_blocks


def calculation(steps: Sequence[Step], lang: str = "en") -> list[str]:
    return console.write(trail_blocks(steps, lang))
