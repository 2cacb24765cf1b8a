"""Telling a form's printed results apart. `VOC emissions` may come before the controls, or after."""

from collections.abc import Sequence

from ...model.released import LEAD, LEAD_LABEL
from ..labels.lexicon import Sense, lexicon
from .filling import Filler
from .meanings import Entry
from .source import agree

_HYDROCARBON = Sense("the hydrocarbon emitted", is_field=False)
_LEAD_PART = Sense(f"the {LEAD_LABEL} in it", is_field=False)
_BY_MONTH = Sense("the yearly average", is_field=False)
_PERIODS = ("tpy", "lb_hr")


class _Results:
    def __init__(self, entries: Sequence[Entry], filler: Filler) -> None:
        self.entries, self.filler, self.source = list(entries), filler, filler.source

    def claiming(self, name: str) -> list[int]:
        return [
            index
            for index, each in enumerate(self.entries)
            if each.name == name and len(each.matches) == 1 and not each.statement.gives_way
        ]

    def has(self, index: int, idea: str) -> bool:
        return idea in self.entries[index].matches[0].ideas

    def rename(self, indices: Sequence[int], to: str | Sense) -> None:
        sense = Sense(to, is_field=True) if isinstance(to, str) else to
        field = self.source.field_of(to) if isinstance(to, str) else None
        for index in indices:
            each = self.entries[index]
            self.entries[index] = each._replace(matches=(each.matches[0]._replace(sense=sense, field=field),))

    def differ(self, one: int, other: int) -> bool:
        name = self.entries[one].name
        first, second = (self.filler.typed(self.entries[each]) for each in (one, other))
        return not (first and second and agree(first, second, self.source.field_of(name)))

    def is_partly_lead(self) -> bool:
        shares = (
            self.filler.typed(self.entries[each])
            for name in lexicon().roles["lead_shares"]
            for each in self.claiming(name)
        )
        return any(share and share.value < 1 for share in shares)

    def sort_out_substances(self) -> None:
        """Where only part of the vapor is VOC, a figure that does not say VOC is of all of it."""
        if not self.is_partly_lead():
            return
        losses = lexicon().roles["losses_of_all_vapor"]
        for name in (*lexicon().roles["factors_of_all_vapor"], *losses):
            own = self.claiming(name)
            if any(not self.has(each, LEAD) for each in own) or name in losses:
                self.rename([each for each in own if self.has(each, LEAD)], _LEAD_PART)
        for period in _PERIODS:
            stages = (f"reported.{stage}{LEAD}_{period}" for stage in ("", "uncontrolled_", "flash_"))
            own = [
                each
                for name in stages
                if name != f"reported.flash_{LEAD}_lb_hr"
                for each in self.claiming(name)
            ]
            if said := [each for each in own if self.has(each, LEAD)]:
                before = [
                    each for each in own if each < said[0] and all(self.differ(each, other) for other in said)
                ]
                self.rename(before, _HYDROCARBON)

    def sort_out_stages(self, period: str) -> None:
        own = self.claiming(f"reported.{LEAD}_{period}")
        if period == "lb_hr" and any(
            not self.has(each, "annual") and not self.has(each, "average") for each in own
        ):
            self.rename(
                [each for each in own if self.has(each, "annual") or self.has(each, "average")], _BY_MONTH
            )
            own = self.claiming(f"reported.{LEAD}_{period}")
        controls = [
            index for name in ("control_efficiency", "collection_efficiency") for index in self.claiming(name)
        ]
        earlier = [each for each in own if self.differ(each, own[-1])]
        if not controls or not earlier:
            return
        after = [each for each in own if self.has(each, "controlled")]
        if after and self.claiming(f"reported.uncollected_{LEAD}_{period}") and after[0] in earlier:
            self.rename([each for each in after if each in earlier], f"reported.stack_{LEAD}_{period}")
        before = [each for each in earlier if each not in after]
        self.rename(before, f"reported.uncontrolled_{LEAD}_{period}")


def sorted_out(entries: Sequence[Entry], filler: Filler) -> list[Entry]:
    results = _Results(entries, filler)
    results.sort_out_substances()
    for period in _PERIODS:
        results.sort_out_stages(period)
    return results.entries
