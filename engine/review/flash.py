"""Our flash of a liquid analysis as two tables: each component, and our result beside the applicant's."""

from collections.abc import Iterator
from typing import Any

from ..calculate.sheet import Sheet
from ..methods.tank_flash import Analysis, Flashed
from ..model.display import amount, causes, digits, sentence, show
from ..model.fields import Vocabulary
from ..model.review import Table
from ..model.unknown import ABSENT, Unknown, same

_BY_COMPONENT = "The flash by component"
_NONE = "-"
#: Each row of the comparison: its words, our value, and the result that the applicant may report.
_COMPARED = (
    ("VOC", "our_voc_tpy", "flash_voc_tpy"),
    ("Gas-oil ratio", "our_gor", "gor_scf_bbl"),
    ("Methane", "our_methane_tpy", "flash_methane_tpy"),
    ("HAP", "our_hap_tpy", "flash_hap_tpy"),
    ("Benzene", "our_benzene_lb_yr", "flash_benzene_lb_yr"),
    ("H2S", "our_h2s_tpy", "flash_h2s_tpy"),
)


def _component(name: str) -> str:
    if any(map(str.isdigit, name)):
        return name.upper()
    return "n-" + name[2:].capitalize() if name.startswith("n_") else name.replace("_", " ").capitalize()


def _percent(share: float) -> str:
    """To a laboratory's four places, so that the points line up."""
    return "<0.0001" if 0 < share < 5e-7 else f"{100 * share:.4f}"


class FlashView:
    """Reads one tank's flash off its worksheet."""

    def __init__(self, sheet: Sheet, vocabulary: Vocabulary) -> None:
        self.sheet, self.vocabulary = sheet, vocabulary
        self.runs = self._value("flashes_analysis") is True
        self.outcome = self._value("equilibrium") if self.runs else ABSENT

    def _value(self, name: str) -> Any:
        return self.sheet[self.vocabulary.current_name(name)]

    def _submitted(self, name: str) -> Any:
        return self.sheet.submitted[self.vocabulary.current_name(name)]

    def _stated(self, name: str) -> Any:
        name = self.vocabulary.current_name(name)
        return self.sheet.submitted[name] if name in self.sheet.stated else None

    def _shown(self, name: str) -> str:
        return show(self._value(name), self.vocabulary.fields[self.vocabulary.current_name(name)].type)

    def leading(self) -> list[str]:
        """The values to work out first, so that our flash is shown in full even as a cross-check."""
        names = ("our_gor", "our_voc_tpy", "our_api_gravity", *(ours for _, ours, _ in _COMPARED))
        return [self.vocabulary.current_name(name) for name in names] if self.runs else []

    def explains(self, value: Any) -> bool:
        """Whether the value is unknown only for the cause that is given in place of the flash's table."""
        cause = self.outcome
        return (
            type(value) is type(cause) is Unknown
            and cause is not ABSENT
            and (value.missing, value.reasons) == (cause.missing, cause.reasons)
        )

    def origin(self) -> str:
        """Where the analysis is written."""
        prefix = self.vocabulary.current_name("liquid_analysis") + "."
        places = [str(each.location) for name, each in self.sheet.stated.items() if name.startswith(prefix)]
        if not places:
            return "not given"
        return (places[0] if places[0] == places[-1] else f"{places[0]} to {places[-1]}") or "stated"

    def tables(self) -> tuple[Table, ...]:
        if isinstance(self.outcome, Flashed):
            return self._by_component(self.outcome), self._comparison()
        return (self._unflashed(),) if self.runs else ()

    def _unflashed(self) -> Table:
        analysis, rows = self._value("analysis"), []
        if isinstance(analysis, Analysis):
            lines = zip(analysis.constants.species, analysis.percent, strict=True)
            rows = [(_component(each.name), _percent(share / 100)) for each, share in lines if share]
            rows.append(("Total", _percent(sum(analysis.percent) / 100)))
        lead = sentence(f"Our flash is unknown: {causes(self.outcome, self.vocabulary)}")
        return Table(_BY_COMPONENT, lead, ("Component", "As given, mol%"), tuple(rows))

    def _by_component(self, flashed: Flashed) -> Table:
        feed, moles, barrels = flashed.feed, self._value("gas_moles"), self._value("throughput")
        tons = moles * barrels / 2000 if type(moles) is type(barrels) is float else None

        def row(name: str, weight: str, z: float, y: float, x: float, pounds: float) -> tuple[str, ...]:
            gas = _percent(y) if flashed.vapor_fraction else _NONE
            emitted = "unknown" if tons is None else f"{tons * pounds:,.4f}"
            return name, weight, _percent(z), gas, _percent(x), emitted

        weights = [each.molecular_weight for each in feed.components]
        lines = list(zip(feed.constants.species, weights, feed.shares, flashed.gas, flashed.oil, strict=True))
        rows = [row(_component(each.name), f"{m:.3f}", z, y, x, y * m) for each, m, z, y, x in lines if z]
        rows.append(row("Total", "", 1, 1, 1, sum(y * m for _, m, _, y, _ in lines)))
        lead = f"By Peng-Robinson at {self._shown('flash_temperature')} and {self._shown('tank_pressure')}, "
        if flashed.vapor_fraction:
            lead += f"{amount(flashed.vapor_fraction, '%')} of the feed's moles flash."
        else:
            lead += "nothing flashes: the liquid's bubble point is not above the tank's pressure."
        if round(total := self._value("analysis_total"), 2) != 100:
            lead += f" The analysis sums to {digits(total)}%, and is scaled to 100%."
        lead += " The feed z, the gas y and the oil x are in mol%. The tons are before controls."
        headings = ("Component", "M", "Feed z", "Gas y", "Oil x", "Gas, tpy")
        return Table(_BY_COMPONENT, lead, headings, tuple(rows))

    def _theirs(self, result: str) -> Any:
        if reported := self.sheet.stated.get(f"reported.{self.vocabulary.current_name(result)}"):
            return reported.value
        if result == "flash_voc_tpy" and self._submitted("flash_method") != "peng_robinson":
            return self._submitted(result)
        return self._stated("gor") if result == "gor_scf_bbl" else None

    def _pairs(self) -> Iterator[tuple[str, str, Any]]:
        """Each row's words, the name of our value, and the applicant's."""
        yield from ((words, ours, self._theirs(result)) for words, ours, result in _COMPARED)
        yield "Oil gravity", "our_api_gravity", self._stated("api_gravity")
        air = self._submitted("atmospheric_pressure")
        sampled, operating = (
            gauge + air if type(gauge) is type(air) is float else None
            for gauge in map(self._stated, ("sample.pressure", "separator_pressure"))
        )
        yield "Bubble point, as sampled", "bubble_point_psia", sampled
        bubble_points = map(self._submitted, ("bubble_point_psia", "operating_bubble_point"))
        if operating is not None and not (same(operating, sampled) and same(*bubble_points)):
            yield "Bubble point, in operation", "operating_bubble_point", operating

    def _compared(self, words: str, name: str, theirs: Any) -> tuple[str, ...]:
        dimension = self.vocabulary.fields[self.vocabulary.current_name(name)].type.dimension
        ours, gap = self._submitted(name), _NONE
        if type(ours) is type(theirs) is float:
            if name == "our_api_gravity":
                gap = f"{round(theirs - ours, 1) + 0:+.1f}°"
            elif ours:
                gap = f"{round(theirs / ours - 1, 3) + 0:+,.1%}"
        figures = (
            _NONE if each is None else digits(each) if type(each) is float else "unknown"
            for each in (ours, theirs)
        )
        return f"{words}, {dimension.unit}" if dimension else words, *figures, gap

    def _comparison(self) -> Table:
        is_result = self._value("flash_method") == "peng_robinson"
        lead = (
            "Our flash is the result."
            if is_result
            else "The applicant's flash is the result; ours checks it."
        ) + (
            " Both are from the inputs as submitted, before controls."
            " Beside a bubble point is the pressure that the liquid was under."
        )
        rows = tuple(self._compared(*pair) for pair in self._pairs())
        return Table(
            "Our flash beside the applicant's", lead, ("Figure", "Ours", "Theirs", "Difference"), rows
        )
