"largest_site_hap: max([0 -> -0.005] tpy, sum(source_benzene": The zero only sets the unit, and the sums are never negative.
"largest_site_hap: max([0 -> 0.005] tpy, sum(source_benzene": A floor of 0.005 tpy is far under every HAP limit.
"emitted_hap: hap_tpy else [0 -> -0.005] tpy": The greater of this and a sum that is never negative is that sum.
