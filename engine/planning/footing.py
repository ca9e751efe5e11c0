"""What some checks or values rest on at one site."""

from collections.abc import Callable

from engine.formulas.nodes import Node
from engine.lazy import cached_property
from engine.planning.catalogue import Catalogue
from rules.model import Document
from rules.selection import Bits

Follow = Callable[[Node], Node]  # gives the node that a link stands for at a site, and any other node as it is


class Footing:
    def __init__(self, catalogue: Catalogue, bits: Bits) -> None:
        self._catalogue = catalogue
        self._marks = catalogue.marks
        self.bits = bits

    @cached_property
    def fields(self) -> frozenset[str]:
        return frozenset(self._marks.read(self.bits, "field"))

    @cached_property
    def derived(self) -> frozenset[str]:
        """The fields that the job could give outright, in place of a value that is worked out."""
        return frozenset(self._marks.read(self.bits, "derived"))

    @property
    def inputs(self) -> frozenset[str]:
        return self.fields | self.derived

    @property
    def errata(self) -> list[str]:
        return sorted(self._marks.read(self.bits, "erratum"), key=lambda name: (len(name), name))

    @property
    def unconfirmed(self) -> list[str]:
        """One line for each value or check that has no confirmed source."""
        return sorted(self._marks.read(self.bits, "unconfirmed"))

    @property
    def standards(self) -> list[Document]:
        return [self._catalogue.documents[name] for name in sorted(self._marks.read(self.bits, "standard"))]

    def has_value(self, name: str) -> bool:
        """Whether it is worked from a value that results list."""
        return bool(self.bits & self._marks.bit("value", name))
