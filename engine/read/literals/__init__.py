"""Numbers, units, dates and components, as people type them."""
