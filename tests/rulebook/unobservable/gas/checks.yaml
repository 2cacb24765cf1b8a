"INPUT-GAS-MAKEUP: site_voc_by_moles) <= [5 -> 5.025]% * site_voc_by_moles": It only adds a remark to the message.
