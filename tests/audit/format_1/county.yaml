format: 1
id: county
title: Example County embankment
revision: 2
extends: rc95_moisture
oversize: field

checks:
  density:
    require: {relative_compaction: at least 96}
  moisture: remove
  heavy:
    only_when: {water_content: over 5 and at most 30}
    require: {max_dry_density: at least 100 pcf}
    otherwise: suspect
    say: a maximum of <max_dry_density> is too light for this pit

lot:
  facts:
    least_mean: {formula: 96 + lot_deviation, unit: "%"}
  checks:
    mean:
      require: {lot_mean: at least least_mean}
