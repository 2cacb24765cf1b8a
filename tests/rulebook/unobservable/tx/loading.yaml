"TX-LOAD-95F: and temperature [> -> >=] hottest_day": At an equal temperature the first check makes the same correction.
"TX-LOAD-SHORT-TERM: shown(max_vapor_pressure [>= -> >] curve_max_vapor_pressure)": A pressure on the curve would be corrected to itself.
