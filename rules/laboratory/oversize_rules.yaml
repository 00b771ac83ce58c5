format: 1
id: oversize_rules
title: Whether an oversize correction is due
revision: 1
source: ASTM D4718, sections 1.3 to 1.6, and AASHTO T 99 Annex A1
kind: table
about: Used by proctor and accept. A specification says which density is corrected.

outputs:
  correction: {label: oversize correction}

assume:
  no_oversize:
    that:
      oversize: is 0
    say: no oversize, as none was reported
  not_yet_corrected:
    that:
      oversize_corrected: is no
    say: the values given do not yet allow for the oversize
  on_the_no4_sieve:
    only_when:
      oversize: over 30 and at most 40
    that:
      oversize_sieve: is 4.75 mm
    say: the oversize was retained on 4.75 mm, as no oversize_sieve is given
    note: yes

rows:
  - means: no oversize
    when:
      oversize: at most 0
    correction: none

  - means: too little to matter
    when:
      oversize: at most 5
    correction: none
    note: No oversize correction is due at 5 % or less

  - means: too much on any sieve
    when:
      oversize: over 40
    correction: refused
    note: The oversize correction is refused, as it is not valid over 40 % oversize. Use a test section

  - means: too much on a coarse sieve
    when:
      oversize: over 30
      oversize_sieve: over 5 mm
    correction: refused
    note: The oversize correction is refused, as it is not valid over 30 % on a sieve coarser than 4.75 mm. Use a test section

  - means: already corrected
    when:
      oversize_corrected: is yes
    correction: none
    note: The values given already allow for the oversize, so they are not corrected again

  - means: due
    correction: due
