"""Stations in runs. A run is one member under one combination."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from rulekit.batch.arrays import Floats, Integers

_Scalar = TypeVar("_Scalar", bound=np.generic)


class Bounds(NamedTuple):
    """The highest and the lowest value at each station, which differ in an envelope and at a point load."""

    high: Floats
    low: Floats

    @property
    def size(self) -> Floats:
        """The larger of the two, without its sign."""
        return np.maximum(self.high, -self.low)


@dataclass(frozen=True)
class Runs:
    """Stations in order. Each is there once, except where a diagram steps, which has one for each side."""

    x: Floats
    first: Integers  # the first station of each run
    run: Integers  # the run of each station

    @cached_property
    def last(self) -> Integers:
        """The last station of each run."""
        following: Integers = np.append(self.first[1:], len(self.x))
        return following - 1

    @cached_property
    def count(self) -> Integers:
        """How many different places each run has."""
        repeated = self.gaps[self.x[self.gaps] == self.x[self.gaps + 1]]
        count: Integers = self.last - self.first + 1 - np.bincount(self.run[repeated], minlength=len(self.first))
        return count

    @cached_property
    def span(self) -> Floats:
        """The distance from each run's first station to its last."""
        return self.x[self.last] - self.x[self.first]

    @cached_property
    def t(self) -> Floats:
        """From 0 at the first station to 1 at the last."""
        return (self.x - self.x[self.first][self.run]) / np.where(self.span > 0, self.span, 1)[self.run]

    @cached_property
    def gaps(self) -> Integers:
        """The stations that have a next one."""
        return np.flatnonzero(self.run[1:] == self.run[:-1])

    def most(self, values: NDArray[_Scalar]) -> NDArray[_Scalar]:
        """The largest value in each run."""
        return np.maximum.reduceat(values, self.first)

    def spread(self, values: Floats) -> Floats:
        """The largest value less the smallest, in each run."""
        return self.most(values) + self.most(-values)

    def where_most(self, values: Floats) -> Integers:
        """The first station of each run that has its largest value."""
        stations = np.where(values >= self.most(values)[self.run], np.arange(len(values)), len(values) - 1)
        return np.minimum.reduceat(stations, self.first)
