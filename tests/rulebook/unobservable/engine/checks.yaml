"ENGINE-FUEL-RATE: implied >= [6000 -> 5970] Btu/hp-hr": Under 6,000 another check is already broken, so this only adds to the message.
"ENGINE-CATALYST: [0 -> -0.005]%": &slight It is the value that is expected, and moves the tons by less than an example can tell.
"ENGINE-CATALYST: [0 -> 0.005]%": *slight
