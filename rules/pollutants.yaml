# Each pollutant once. An entry that is written with the placeholder P is repeated for each, and `each` picks them by the
# sets that they are `in`:
#   vapor      It is in oil vapor or natural gas, so a control device destroys it.
#   burned     Burning makes it.
#   toxic      It is a hazardous air pollutant.
#   speciated  A tank or a loadout may give its share of their vapor.
#   pounds     Tanks and loadouts give it in pounds a year too.
pollutants:
  voc: {label: VOC, in: vapor}
  nox: {label: NOx, in: burned}
  co: {label: CO, in: burned}
  so2: {label: SO2, in: burned, also: [sox]}
  pm10: {label: PM10, in: burned, also: [pm 10]}
  pm25: {label: PM2.5, in: burned, also: [pm2.5, pm 2.5]}
  h2s: {label: H2S, in: [vapor, speciated]}
  methane: {label: methane, in: [vapor, speciated]}
  hap: {label: HAP, in: [vapor, speciated]}
  benzene: {label: benzene, in: [vapor, speciated, toxic, pounds]}
  n_hexane: {label: n-hexane, in: [vapor, speciated, toxic, pounds]}
  formaldehyde: {label: formaldehyde, in: [burned, toxic], also: [hcho, ch2o]}
  # A figure under this name is taken for both sizes.
  pm: {label: PM, are: [pm10, pm25], also: [pm10/pm2.5, pm10/pm25, pm10/2.5, pm/pm10/pm2.5]}
