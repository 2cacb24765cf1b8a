"OK-LOAD-TEMPERATURE: and shown(temperature [>= -> >] ambient_bulk_temperature and": An equal temperature already passes within the half degree.
