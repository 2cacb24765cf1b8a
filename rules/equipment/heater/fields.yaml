since: "0.3"

fields:
  heater:
    burner:
      label: burner type
      type: choice
      choices: {standard: [uncontrolled, conventional], low_nox: [low nox burner, lnb], low_nox_fgr: [fgr, flue gas recirculation, low nox with fgr]}
      describes: true
      help: "The burner, which decides AP-42's factor for NOx."

defaults:
  burner:
    - {value: standard}
