"""The benchmark's liquids through the `thermo` library: JSON in and out, in any Python that has it."""

import json
import sys
import time

import thermo

PASCALS_PER_PSI = 6894.757293168


def flasher(liquid):
    weights, temperatures, pressures, omegas = map(list, zip(*liquid["components"], strict=True))
    critical = {
        "Tcs": [each / 1.8 for each in temperatures],
        "Pcs": [each * PASCALS_PER_PSI for each in pressures],
        "omegas": omegas,
    }
    constants = thermo.ChemicalConstantsPackage(MWs=weights, CASs=[None] * len(weights), **critical)
    equation = critical | {"kijs": liquid["interactions"]}
    return thermo.FlashVL(
        constants,
        thermo.PropertyCorrelationsPackage(constants, skip_missing=True),
        liquid=thermo.CEOSLiquid(thermo.PR78MIX, equation),
        gas=thermo.CEOSGas(thermo.PR78MIX, equation),
    )


def answer(liquid, rounds):
    """Setting up is left out of the time, though ours includes it."""
    solver, kelvin, times = flasher(liquid), (liquid["temperature"] + 459.67) / 1.8, []
    for _ in range(rounds):
        start = time.process_time()
        split = solver.flash(T=kelvin, P=liquid["pressure"] * PASCALS_PER_PSI, zs=liquid["shares"])
        bubble = solver.flash(T=kelvin, VF=0, zs=liquid["shares"])
        times.append(time.process_time() - start)
    return min(times), [bubble.P / PASCALS_PER_PSI, split.VF, *split.gas.zs]


if __name__ == "__main__":
    print(json.dumps([answer(liquid, int(sys.argv[1])) for liquid in json.load(sys.stdin)]))
