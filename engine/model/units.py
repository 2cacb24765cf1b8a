"""Units of measure. Each kind of quantity is held in one unit and read from many."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

GALLONS_PER_BARREL = 42.0
POUNDS_PER_TON = 2000.0
DAYS_PER_YEAR = 365.0
STANDARD_ATMOSPHERE = 14.7
_PSI_PER_KPA = 1 / 6.894757293168
_METERS_PER_FOOT = 0.3048
_KG_PER_POUND = 0.45359237
_MJ_PER_BTU = 1.05505585262e-3

_SYNONYMS = {
    "gal": "gallon gallons gals",
    "bbl": "barrel barrels bbls bo",
    "yr": "year years y annum yrs",
    "month": "months mo",
    "day": "days d",
    "hr": "hour hours h hrs",
    "min": "minute minutes mins",
    "s": "sec second seconds",
    "lb": "lbs pound pounds",
    "ton": "tons",
    "ft": "feet foot",
    "in": "inch inches",
    "m": "meter meters metre metres thousand 1000 103",
    "mm": "million",
    "l": "liter liters litre litres",
    "f": "fahrenheit degf",
    "c": "celsius degc",
    "r": "rankine degr",
    "k": "kelvin",
    "%": "percent pct",
    "mol": "mole",
    "lbmol": "lbmole",
    "/": "per",
    "": "deg degree degrees of us short",
}
_WORDS = {word: unit for unit, words in _SYNONYMS.items() for word in words.split()}
_SHORTHAND = {
    "bopd": "bbl/day",
    "bpd": "bbl/day",
    "bwpd": "bbl/day",
    "bcpd": "bbl/day",
    "b/day": "bbl/day",
    "bpy": "bbl/yr",
    "bph": "bbl/hr",
    "gpd": "gal/day",
    "gpy": "gal/yr",
    "gph": "gal/hr",
    "gpm": "gal/min",
    "fps": "ft/s",
    "ton/yr": "tpy",
    "mscfd": "mscf/day",
    "mcfd": "mscf/day",
    "mcf/day": "mscf/day",
    "mmscfd": "mmscf/day",
    "'": "ft",
    "wt%": "%",
    "mol%": "%",
}


@lru_cache(maxsize=1024)
def plain_unit(text: str) -> str:
    """One spelling for a unit: `Gallons per year` and `gal/yr` both give `gal/yr`."""
    text = unicodedata.normalize("NFKC", re.sub("[º˚]", "°", text)).lower()
    text = text.replace("1,000", "1000").replace("^", "")
    words = re.findall(r"1000|103|[a-z]+[0-9]?[a-z]*|[^\s°.()·•*_-]", text)
    unit = "".join(_WORDS.get(word, word) for word in words)
    return _SHORTHAND.get(unit, unit)


@dataclass(frozen=True, eq=False)
class Dimension:
    """A kind of quantity. `scales` and `offsets` take each accepted unit to the one it is held in."""

    name: str
    unit: str
    scales: dict[str, float]
    offsets: dict[str, float] | None = None
    #: The units to offer when a bare number is refused. Empty where the trade has one unit.
    choices: str = ""
    #: A second unit to show values in.
    also: str = ""

    def accepts(self, unit: str) -> bool:
        return unit in self.scales

    def convert(self, number: float, unit: str) -> float:
        return number * self.scales[unit] + (self.offsets or {}).get(unit, 0.0)

    def express(self, value: float, unit: str) -> float:
        return (value - (self.offsets or {}).get(unit, 0.0)) / self.scales[unit]


_BARRELS = {
    "bbl": 1.0,
    "mbbl": 1e3,
    "kbbl": 1e3,
    "mmbbl": 1e6,
    "gal": 1 / GALLONS_PER_BARREL,
    "mgal": 1e3 / GALLONS_PER_BARREL,
    "kgal": 1e3 / GALLONS_PER_BARREL,
    "mmgal": 1e6 / GALLONS_PER_BARREL,
    "m3": 1 / 0.158987294928,
    "l": 1 / 158.987294928,
}


def _volumes_per(periods: dict[str, float], scale: float = 1.0) -> dict[str, float]:
    return {
        f"{volume}/{period}": barrels * count * scale
        for volume, barrels in _BARRELS.items()
        for period, count in periods.items()
    }


_ABSOLUTE = {"psia": 1.0, "kpaa": _PSI_PER_KPA, "bara": 100 * _PSI_PER_KPA}
_GAUGE = {"psig": 1.0, "kpag": _PSI_PER_KPA, "barg": 100 * _PSI_PER_KPA}
_EITHER = {"psi": 1.0, "kpa": _PSI_PER_KPA, "bar": 100 * _PSI_PER_KPA}
_MERCURY = {"mmhg": 0.133322387415 * _PSI_PER_KPA}
_DEGREES = {"f": 1.0, "r": 1.0, "c": 1.8, "k": 1.8}
_TONS = {"tpy": 1.0, "lb/yr": 1 / POUNDS_PER_TON, "kg/yr": 1 / _KG_PER_POUND / POUNDS_PER_TON}
_MOLE_SHARES = dict.fromkeys(("%", "%mol", "%bymol", "molar%"), 1.0) | dict.fromkeys(
    ("fraction", "molfraction", "molfrac", "molarfraction"), 100.0
)
ABSOLUTE_UNITS = frozenset(_ABSOLUTE)
UNQUALIFIED_PRESSURES = frozenset(_EITHER)

DIMENSIONS = {
    dimension.name: dimension
    for dimension in (
        Dimension("number", "", {}),
        Dimension("fraction", "%", {"%": 0.01, "fraction": 1.0}),
        Dimension("mole_percent", "mol%", _MOLE_SHARES),
        Dimension("temperature", "°F", _DEGREES, {"r": -459.67, "c": 32.0, "k": -459.67}),
        Dimension("temperature_difference", "°F", _DEGREES),
        Dimension("absolute_temperature", "°R", {"r": 1.0}),
        Dimension(
            "gauge_pressure",
            "psig",
            _GAUGE | _ABSOLUTE,
            dict.fromkeys(_ABSOLUTE, -STANDARD_ATMOSPHERE),
            choices="psig or psia",
        ),
        Dimension("pressure", "psia", _ABSOLUTE | _EITHER | _MERCURY),
        Dimension(
            "pressure_difference", "psi", _EITHER | _GAUGE | _MERCURY | {"psia": 1.0, "oz/in2": 1 / 16}
        ),
        Dimension("water_column", "inH2O", {"inh2o": 1.0, "inwc": 1.0, "inwater": 1.0, "in": 1.0}),
        Dimension("length", "ft", {"ft": 1.0, "in": 1 / 12, "m": 1 / _METERS_PER_FOOT}),
        Dimension("volume", "bbl", _BARRELS, choices="bbl or gal"),
        Dimension("space", "ft3", {"ft3": 1.0}),
        Dimension("density", "lb/ft3", {"lb/ft3": 1.0}),
        Dimension(
            "throughput",
            "bbl/yr",
            _volumes_per({"yr": 1, "month": 12, "day": DAYS_PER_YEAR}),
            choices="bbl/yr, bbl/month, bbl/day, gal/yr or Mgal/yr",
        ),
        Dimension(
            "rate",
            "gal/hr",
            _volumes_per({"hr": 1, "min": 60}, GALLONS_PER_BARREL),
            choices="gal/hr, gal/min or bbl/hr",
        ),
        Dimension(
            "emission_factor",
            "lb/Mgal",
            {f"lb/{volume}": 1e3 / GALLONS_PER_BARREL / barrels for volume, barrels in _BARRELS.items()},
            choices="lb/bbl or lb/1000 gal",
            also="lb/bbl",
        ),
        Dimension("tons_per_year", "tpy", _TONS, choices="tpy or lb/yr"),
        Dimension(
            "pounds_per_year",
            "lb/yr",
            {unit: tons * POUNDS_PER_TON for unit, tons in _TONS.items()},
            choices="lb/yr or tpy",
        ),
        Dimension("pounds_per_hour", "lb/hr", {"lb/hr": 1.0, "kg/hr": 1 / _KG_PER_POUND}),
        Dimension("gas_oil_ratio", "scf/bbl", {"scf/bbl": 1.0, "scf/stb": 1.0}),
        Dimension(
            "gas_rate",
            "Mscf/day",
            {"mscf/day": 1.0, "scf/day": 1e-3, "mmscf/day": 1e3},
            choices="Mscf/day or MMscf/day",
        ),
        Dimension("api_gravity", "°API", {"api": 1.0}),
        Dimension("molecular_weight", "lb/lb-mol", {"lb/lbmol": 1.0, "g/mol": 1.0, "kg/kmol": 1.0}),
        Dimension("heating_value", "Btu/scf", {"btu/scf": 1.0, "mj/scm": _METERS_PER_FOOT**3 / _MJ_PER_BTU}),
        Dimension("velocity", "ft/s", {"ft/s": 1.0, "m/s": 1 / _METERS_PER_FOOT}),
        Dimension("insolation", "Btu/ft2/day", {"btu/ft2/day": 1.0, "btu/ft2day": 1.0}),
        Dimension("minutes", "min", {"min": 1.0, "hr": 60.0, "s": 1 / 60}),
        Dimension("days", "days", {"day": 1.0, "day/yr": 1.0}),
        Dimension("months", "months", {"month": 1.0, "yr": 12.0}),
    )
}
EMISSION_RATES = tuple(DIMENSIONS[name] for name in ("tons_per_year", "pounds_per_year", "pounds_per_hour"))


@lru_cache(maxsize=256)
def dimension_of(unit: str) -> Dimension | None:
    """The kind of quantity that a plain unit measures, preferring one that is held in that unit."""
    accepting = [dimension for dimension in DIMENSIONS.values() if dimension.accepts(unit)]
    return min(accepting, key=lambda dimension: plain_unit(dimension.unit) != unit, default=None)
