# A source whose reported figures join the totals, and are not recomputed.
kinds:
  other:
    label: other source
    title: Other sources
    collection: others
    emits: [voc]
    sized_by: [reported.voc_tpy]
    example:
      reported: {voc_tpy: 2.7, voc_lb_hr: 0.62, nox_tpy: 3.9, co_tpy: 7.7, so2_tpy: 0.01, pm_tpy: 0.2, h2s_tpy: 0, methane_tpy: 9, hap_tpy: 0.8}
