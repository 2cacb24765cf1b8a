# The slips that any calculation can make. CALC-REPORTED names one only if working the source that way reproduces the figure.
slips:
  - {say: it is in pounds where short tons are needed, for: recomputed, results: _tpy, times: 2000}
  - {say: it is in metric tons where short tons are needed, for: recomputed, results: _tpy, times: 0.90718474}
  - {say: it is in tons where pounds are needed, for: recomputed, results: _lb_yr, times: 1 / 2000}
  - {say: "it is for one unit, and leaves out the count of {count}", for: recomputed, when: count > 1, results: [_tpy, _lb_yr, _lb_hr], times: 1 / count}
