"average_vent_sulfur: lb/hr else [0 -> -0.005] lb/hr": The greater of this and a rate that is never negative is that rate.
"stated_vent_sulfur: sulfur_vent.rate else [0 -> -0.005] lb/hr": The greater of this and an average that is never negative is that average.
