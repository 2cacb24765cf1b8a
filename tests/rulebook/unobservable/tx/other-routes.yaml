"TX-PBR-473-SITE: 30 else [0 -> -0.005]": The zero stands for a figure that is not given, and is far under the limit.
"TX-PBR-473-SITE: 30 else [0 -> 0.005]": The zero stands for a figure that is not given, and is far under the limit.
"TX-PBR-473-SITE: 31 else [0 -> -0.005]": The zero stands for a figure that is not given, and is far under the limit.
"TX-PBR-473-SITE: 31 else [0 -> 0.005]": The zero stands for a figure that is not given, and is far under the limit.
