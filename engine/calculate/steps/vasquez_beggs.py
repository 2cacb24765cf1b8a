"""The steps of a flash by Vasquez-Beggs, or from a stated gas-oil ratio."""

from ...methods import vasquez_beggs
from ..step import copy, step

_SEPARATOR = {
    "api_gravity": "vbe_api_gravity",
    "temperature": "separator_temperature",
    "pressure": "separator_absolute_pressure",
}

STEPS = [
    step(
        "separator_absolute_pressure",
        vasquez_beggs.absolute_pressure,
        gauge="vbe_separator_pressure",
        atmospheric="atmospheric_pressure",
    ),
    step("reference_gas_gravity", vasquez_beggs.reference_gravity, **_SEPARATOR),
    step(
        "gor_scf_bbl",
        vasquez_beggs.gas_oil_ratio,
        gravity="reference_gas_gravity",
        rankine="rankine_offset",
        **_SEPARATOR,
    ).when(flash_method="vasquez_beggs"),
    copy("gor_scf_bbl", "gor").when(flash_method="gor"),
    step(
        "flash_voc_tpy",
        vasquez_beggs.flash_tons,
        gor="gor_scf_bbl",
        molecular_weight="flash_gas_molecular_weight",
        voc_fraction="flash_voc_fraction",
    ).when(flash_method=("vasquez_beggs", "gor")),
]
