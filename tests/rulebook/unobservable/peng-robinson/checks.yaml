"INPUT-ANALYSIS: - api_gravity) [<= -> <] 5 API": &iterated No typed value equals the flash's own to nine digits.
"INPUT-ANALYSIS: and plus_watson_factor [<= -> <] 13.5)": *iterated
"INPUT-ANALYSIS: and shown(plus_watson_factor [>= -> >] 10 and": *iterated
"INPUT-FLASH-RESULT: - flash_voc_tpy [<= -> <] 0.1 tpy": *iterated
"INPUT-SAMPLE: bubble_point_psia [>= -> >] 80% *": *iterated
"INPUT-SAMPLE: operating_bubble_point [>= -> >] 80% *": *iterated
"INPUT-FLASH-RESULT: flash_voc_tpy [>= -> >] 85% *": *iterated
