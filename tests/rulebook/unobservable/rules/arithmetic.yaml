"CALC-REPORTED: else figure.reported [< -> <=] recomputed": A figure equal to the recomputed one already matches.
"CALC-REPORTED: else figure.reported [> -> >=] recomputed": A figure equal to the recomputed one already matches.
