format: 1
id: advice_proctor
title: Proctor result
revision: 1
source: UFC 3-220-20, section 3-2.2.1, and the ranges and errors that soil mechanics courses give
kind: tree
about: Peaks are put at 75 to 85 % saturation by the first, and at 90 to 95 % by some courses.

outputs:
  density: {label: comment on the density}
  optimum: {label: comment on the optimum}
  saturation: {label: comment on the saturation}
  saturation_errors: {label: likely errors in the saturation}
  density_errors: {label: likely errors in the density}
headline: <density> <optimum> <saturation> <saturation_errors> <density_errors>
start: [density, optimum, saturation]

questions:
  density:
    ask: Is the maximum dry density usual?
    rows:
      - means: usual
        when: {max_dry_density: from 16 to 20 kN/m3}
        density: The maximum dry density is within the typical 16 to 20 kN/m3 (102 to 127 pcf).
        density_errors: ""
      - means: less usual
        when: {max_dry_density: from 13 to 24 kN/m3}
        density: >-
          The maximum dry density is outside the typical 16 to 20 kN/m3 (102 to 127 pcf), but within the 13 to
          24 kN/m3 that soils reach.
        density_errors: ""
      - means: rare
        density: The maximum dry density is outside the 13 to 24 kN/m3 (83 to 153 pcf) of nearly all soils.
        density_errors: >-
          Check the mould's volume, that it stood on a rigid base, the calibration of the compactor, and that the
          soil rose no more than 6 mm into the collar.

  optimum:
    ask: Is the optimum usual?
    rows:
      - means: low
        when: {optimum_water_content: under 10}
        optimum: The optimum is under the typical 10 to 20 %, as for a well-graded coarse soil or a heavy effort.
      - means: usual
        when: {optimum_water_content: at most 20}
        optimum: The optimum is within the typical 10 to 20 %.
      - means: high
        optimum: The optimum is over the typical 10 to 20 %, as for a highly plastic clay.

  saturation:
    ask: Is the peak as wet as peaks usually are?
    rows:
      - means: beyond zero air voids
        when: {saturation_at_optimum: over 100}
        saturation: The peak lies beyond zero air voids, which is 100 % saturation.
        saturation_errors: >-
          Check the specific gravity, the mould's volume, and that the water content samples represent the
          specimens.
      - means: wetter than usual
        when: {saturation_at_optimum: over 95}
        saturation: The peak is wetter than the usual 75 to 95 % saturation.
        saturation_errors: Check the specific gravity.
      - means: usual
        when: {saturation_at_optimum: at least 75}
        saturation: The peak is at the usual 75 to 95 % saturation, which leaves air in 5 to 25 % of the voids.
        saturation_errors: ""
      - means: drier than usual
        saturation: The peak is drier than the usual 75 to 95 % saturation.
        saturation_errors: >-
          Unless the soil drains freely, check the specific gravity, that the mould stood on a rigid base, and
          that the rammer fell freely.
