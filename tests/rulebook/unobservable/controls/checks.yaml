"INPUT-SOUR-VAPOR: shown(site_h2s_fraction [>= -> >] 0.1%)": No analysis that an example can type comes to exactly this share by weight.
