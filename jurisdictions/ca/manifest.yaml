jurisdiction: {code: CA, name: California, agency: California Air Resources Board, also: [Calif]}

not_checked:
  - California's district rules, and 17 CCR 95668
