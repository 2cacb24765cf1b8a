# Each calendar year is under 10 tpy (6.84 and 8.73), but a synthetic minor is judged on every rolling
# 12 months. July 2024 to June 2025 comes to 92,000 bbl, or 10.86 tpy, so CO-GP07-CAP fails.
facility:
  name: Piceance Creek Terminal
  jurisdiction: CO
  type: terminal
  status: operating
  county: Rio Blanco
  source_class: synthetic_minor
application:
  date: 2026-03-02
  permit: gp07
  evidence: [apen, gp07_registration, facility_inventory]
  inventory: {loading_voc: 10 tpy, complete: true}
sources:
  - id: RACK-1
    kind: loading
    liquid: condensate
    api_samples: {2025-04-08: 54.2, 2025-08-12: 53.1, 2025-12-09: 55.0}
    fill: bottom
    monthly_throughput:
      2024-01: 1,500 bbl
      2024-02: 1,500 bbl
      2024-03: 1,800 bbl
      2024-04: 2,000 bbl
      2024-05: 2,200 bbl
      2024-06: 3,000 bbl
      2024-07: 6,000 bbl
      2024-08: 7,200 bbl
      2024-09: 7,800 bbl
      2024-10: 8,200 bbl
      2024-11: 8,400 bbl
      2024-12: 8,400 bbl
      2025-01: 8,300 bbl
      2025-02: 8,000 bbl
      2025-03: 7,800 bbl
      2025-04: 7,500 bbl
      2025-05: 7,300 bbl
      2025-06: 7,100 bbl
      2025-07: 5,800 bbl
      2025-08: 5,200 bbl
      2025-09: 4,700 bbl
      2025-10: 4,400 bbl
      2025-11: 4,100 bbl
      2025-12: 3,800 bbl
