format: 1
id: field_checks
title: Checks of a field density test
revision: 1
source: UFC 3-220-20, section 3-2.2.1 (zero air voids)
kind: checklist
about: Run on every field test, whatever the specification. A check with too little data is passed over.

checks:
  under_zero_air_voids:
    require:
      dry_density: at most zero_air_voids_density
    otherwise: suspect
    say: dry density <dry_density> is above zero air voids (<zero_air_voids_density>), so retest
