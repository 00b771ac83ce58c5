format: 1
id: proctor_point_checks
title: Checks of each point of a Proctor test
revision: 1
source: UFC 3-220-20, section 3-2.2.1
kind: checklist
about: A check with too little data is passed over.

checks:
  under_zero_air_voids:        # common where the specific gravity was assumed, so the curve is still fitted
    require:
      dry_density: at most zero_air_voids_density
    otherwise: note
    say: The point at <water_content> lies beyond zero air voids, so check it and the specific gravity
