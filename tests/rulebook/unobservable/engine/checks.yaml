"ENGINE-FUEL-RATE: implied >= [6000 -> 5970] Btu/hp-hr": Under 6,000 another check is already broken, so this only adds to the message.
