"CA-TANK-GEOMETRY: diameter != [0 -> -0.005] ft and": The check before it is already broken, so this only adds to the message.
