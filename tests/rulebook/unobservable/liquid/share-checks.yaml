"INPUT-SHARES: * flash_h2s_fraction [>= -> >] site_h2s_fraction": &inexact No analysis that an example can type comes to exactly this share by weight.
"INPUT-SHARES: and shown(site_h2s_fraction [>= -> >] 0.1%)": *inexact
