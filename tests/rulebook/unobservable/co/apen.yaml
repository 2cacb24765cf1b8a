"needs_apen: all_seasons_voc [>= -> >] apen_voc_threshold or": The shipped rules also test the whole emission point, which reaches the threshold then too.
