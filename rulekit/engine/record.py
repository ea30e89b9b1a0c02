"""What a check read. Its trail, its assumptions, its unused inputs and its stored run all come from this record."""

from functools import cached_property
from itertools import islice

from rulekit.engine.inputs import Inputs
from rulekit.engine.values import Values


class CheckRecord:
    """Make it as soon as the verdict is known.

    A value is computed when it is first read, so the values at that moment are just those that the check read.
    Whatever is asked of the result later is added after them, and is no part of the record.
    """

    def __init__(self, values: Values, inputs: Inputs, roots: list[int]) -> None:
        self.values, self.inputs, self.roots = values, inputs, roots
        self._values, self._stops = len(values), len(values.stops)

    @property
    def evaluated(self) -> list[int]:
        """The rules that got a value, each after those that it read."""
        return list(islice(self.values, self._values))

    @property
    def stopped(self) -> list[int]:
        """The rules that were read and got no value."""
        stopped = list(islice(self.values.stops, self._stops))
        if not self.inputs.stops:
            return stopped
        # A cell of a catalogue's row may be stopped from the start, whether or not anything reads it.
        readers = [number for number in (*self.evaluated, *stopped) if number not in self.inputs.stops]
        read = set(self.roots).union(*map(self.values.reads, readers))
        return [number for number in stopped if number in read or number not in self.inputs.stops]

    @cached_property
    def rules(self) -> list[int]:
        """All that was read: the inputs that name a catalogue's row, then the values, then the stops."""
        program, read = self.values.program, [*self.evaluated, *self.stopped]
        suppliers = {program.supplier_of[number] for number in read if number in program.supplier_of}
        return list(dict.fromkeys([*sorted(suppliers & self.inputs.typed.keys()), *read]))

    @property
    def assumptions(self) -> list[int]:
        """The inputs that took an assumed default."""
        values, defaults = self.values, self.values.program.defaults
        left_out = [number for number in self.evaluated if number in defaults and number not in values.given]
        return [number for number in left_out if not values.is_derived(number)]

    @property
    def unread_inputs(self) -> list[int]:
        return sorted(self.inputs.typed.keys() - self.rules)
