since: "0.3"
for: pneumatics

fields:
  pneumatics:
    device:
      label: type of device
      type: choice
      choices:
        low_bleed: [low, continuous low bleed, low bleed controller]
        high_bleed: [high, continuous high bleed, high bleed controller]
        intermittent: [intermittent bleed, intermittent vent, intermittent controller, snap acting]
        pump: [pneumatic pump, chemical pump, diaphragm pump]
        no_bleed: [zero bleed, non emitting, instrument air]
      describes: true
      also: [device type, controller type]
      help: "The sort of controller, or a pump. It decides the published bleed rate."
    bleed_rate: {label: bleed rate, unit: scf/hr, symbol: Q_bleed, also: [vent rate, gas consumption], help: The whole gas that one device vents while it runs.}

tables:
  # Taken second hand.
  bleed_rates:
    title: Whole gas from one device, in production and gathering
    cite: &table {document: subpart-w, section: Table W-1}
    keys: [device]
    gives: scf/hr
    rows: {low_bleed: 6.8, high_bleed: 21, intermittent: 8.8, pump: 13.3, no_bleed: 0}

defaults:
  bleed_rate:
    - {when: shown(device == no_bleed), value: 0 scf/hr, note: The device vents no gas.}
    - {when: given(device), value: "bleed_rates[device]", cite: *table}

formulas:
  hourly_gas: bleed_rate

slips:
  - {say: "the bleed rate was taken for a day, and not for an hour", for: pneumatics, results: [_tpy, _lb_hr, _lb_yr], times: 1 / 24}
