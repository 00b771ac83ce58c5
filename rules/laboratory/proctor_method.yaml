format: 1
id: proctor_method
title: ASTM compaction method for a grading
revision: 1
source: ASTM D1557, section 1.3, which D698 follows
kind: tree
about: The first method that the grading allows. The letters mean other things in AASHTO T 99 and T 180.

outputs:
  letter: {label: ASTM method}
  correction: {label: need for an oversize correction}
headline: Method <letter>

questions:
  method:
    ask: Which is the finest sieve that enough of the soil passes?
    rows:
      - letter: A                # 101.6 mm mould, soil passing 4.75 mm
        when:
          passing_no4: at least 75
        next: left_out_of_a
      - letter: B                # 101.6 mm mould, soil passing 9.5 mm
        when:
          passing_9.5mm: at least 75
        next: left_out_of_b
      - letter: C                # 152.4 mm mould, soil passing 19 mm
        when:
          passing_19mm: at least 70
        next: left_out_of_c
      - letter: none
        correction: refused
        note: Over 30 % is retained on 19 mm, so no ASTM method applies

  left_out_of_a:
    ask: Is over 5 % retained on 4.75 mm?
    rows:
      - correction: due
        when:
          passing_no4: under 95
        note: Over 5 % is retained on 4.75 mm, so method A needs an oversize correction
      - correction: none

  left_out_of_b:
    ask: Is over 5 % retained on 9.5 mm?
    rows:
      - correction: due
        when:
          passing_9.5mm: under 95
        note: Over 5 % is retained on 9.5 mm, so method B needs an oversize correction
      - correction: none

  left_out_of_c:
    ask: Is over 5 % retained on 19 mm?
    rows:
      - correction: due
        when:
          passing_19mm: under 95
        note: Over 5 % is retained on 19 mm, so method C needs an oversize correction
      - correction: none
