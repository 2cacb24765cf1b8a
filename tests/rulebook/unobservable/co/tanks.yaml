"seasons: sum([1 -> 0.995] / count": &once It is no limit, and counts each season once.
"seasons: sum([1 -> 1.005] / count": *once
