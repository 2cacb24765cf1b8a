# The summary report of EPA's TANKS 4.09d, in the words that a form would have.

# The first page's labels, which end in a colon or not.
labels:
  User Identification: Tank ID
  State: State
  Type of Tank: Tank type
  Is Tank Heated (y/n): Heated
  Is Tank Underground (y/n): Underground
  Shell Color/Shade: Shell color
  Shell Condition: Shell condition
  Type: Roof type
  Height (ft): Roof height (ft)
  Liquid Height (ft): Maximum liquid height (ft)

# The columns of its table of contents, and of its table of losses.
contents:
- Liquid surface temperature (deg F) Avg.
- Liquid surface temperature (deg F) Min.
- Liquid surface temperature (deg F) Max.
- Liquid bulk temperature (deg F)
- Vapor pressure (psia) Avg.
- Vapor pressure (psia) Min.
- Vapor pressure (psia) Max.
- Vapor molecular weight
losses:
- Working loss (lbs)
- Breathing loss (lbs)
- Total emissions (lbs)

# Where a tank's pages begin, as a pattern, and the label of its id.
start: Tank In?dentification and Physical Characteristics
id: Tank ID
contents_heading: Liquid Contents of Storage Tank
other_headings: [Detail Calculations, Individual Tank Emission, Total Emissions Summaries]
