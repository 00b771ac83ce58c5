format: 1
id: field_remedy
title: What to do about a failed field test
revision: 1
source: Common earthworks practice, and UFC 3-220-20 Table 3-11 for the usual window of 2 points
kind: table
about: Run after every specification, the user's too. It never changes a verdict.

outputs:
  action: {label: remedy}

facts:                         # accept fills these in from the checks that failed
  moisture_finding:
    words: [too dry, too wet, no fault]
  density_finding:
    words: [too loose, too dense, no fault]

assume:
  near_optimum:
    that:
      moisture_offset: is 0
    say: the water content is near the optimum

rows:
  - means: too dry
    when:
      moisture_finding: is too dry
    action: add water, mix it in and roll again

  - means: too wet
    when:
      moisture_finding: is too wet
    action: dry back by discing or airing, then roll again

  - means: loose and dry
    when:
      density_finding: is too loose
      moisture_offset: under -2
    action: add water and roll again, as the soil is well dry of optimum

  - means: loose and wet
    when:
      density_finding: is too loose
      moisture_offset: over 2
    action: dry back before rolling again, as rolling does little so far wet of optimum

  - means: loose
    when:
      density_finding: is too loose
    action: roll more, or use thinner lifts or a heavier roller

  - means: over-compacted
    when:
      density_finding: is too dense
    action: loosen the layer and recompact it with fewer passes

  - means: nothing to advise
    action: none
