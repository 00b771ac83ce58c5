format: 1
id: phase_facts
title: Glossary of phase relations and relative density
revision: 1
source: The definitions of soil mechanics, and UFC 3-220-20, equation 3-5 (relative density)
kind: glossary

facts:
  porosity:
    about: Volume of voids over total volume.
    aliases: [n]
    unit: "%"
    valid: over 0 and under 100
    fraction_up_to: 1
    tolerance: 0.5
    places: 1
    needs: [void_ratio]
  air_voids:
    about: Volume of air over total volume. It comes out negative above zero air voids.
    aliases: [percent air voids, percentage air voids, air void content]
    unit: "%"
    valid: under 100
    tolerance: 0.5
    places: 1
    needs: [dry_density, water_content, specific_gravity]
  air_content:
    about: Volume of air over volume of voids, which is 100 % less the degree of saturation.
    unit: "%"
    valid: at most 100
    tolerance: 1
    places: 1
    needs: [saturation]
  saturated_density:
    aliases: [saturated unit weight, γsat, ρsat]
    unit: Mg/m3
    valid: over 0 Mg/m3 and at most 6 Mg/m3
    tolerance: 0.5 % of it
    needs: [specific_gravity, void_ratio]
  submerged_density:
    aliases: [submerged unit weight, buoyant unit weight, buoyant density, effective unit weight]
    unit: Mg/m3
    valid: from 0 Mg/m3 to 5 Mg/m3
    tolerance: 0.01 Mg/m3
    needs: [saturated_density]
  saturated_water_content:
    label: water content at saturation
    unit: "%"
    valid: over 0
    tolerance: 0.5
    places: 2
    needs: [specific_gravity, void_ratio]
  water_to_saturate:
    about: The points of water content that would fill the voids.
    unit: "%"
    tolerance: 0.5
    places: 2
    needs: [saturated_water_content, water_content]

  void_ratio_at_optimum:
    valid: over 0 and at most 50
    tolerance: 0.005
    places: 3
    needs: [max_dry_density, specific_gravity]
  saturation_at_optimum:
    unit: "%"
    valid: at least 0
    tolerance: 1
    places: 1
    needs: [max_dry_density, optimum_water_content, specific_gravity]
  air_content_at_optimum:
    unit: "%"
    valid: at most 100
    tolerance: 1
    places: 1
    needs: [saturation_at_optimum]
  air_voids_at_optimum:
    unit: "%"
    valid: under 100
    tolerance: 0.5
    places: 1
    needs: [saturation_at_optimum]
  zero_air_voids_at_optimum:
    label: zero-air-voids density at optimum
    unit: Mg/m3
    valid: over 0 Mg/m3
    tolerance: 0.5 % of it
    needs: [optimum_water_content, specific_gravity]

  relative_density:
    about: 0 % in the laboratory's loosest state and 100 % in its densest. A soil in place can lie outside both.
    aliases: [Dr]
    unit: "%"
    fraction_up_to: 1
    tolerance: 2
    places: 1
    needs: [dry_density, min_dry_density, max_index_density]
  max_void_ratio:
    label: maximum void ratio
    about: In the loosest state.
    aliases: [emax]
    valid: over 0 and at most 50
    tolerance: 0.005
    places: 3
    test: index density tests
  min_void_ratio:
    label: minimum void ratio
    about: In the densest state.
    aliases: [emin]
    valid: over 0 and at most 50
    tolerance: 0.005
    places: 3
    test: index density tests
  min_dry_density:
    label: minimum dry density
    about: In the loosest state (ASTM D4254).
    aliases: [minimum dry unit weight, min dry unit weight, minimum index density, min index density]
    unit: Mg/m3
    valid: over 0 Mg/m3 and at most 6 Mg/m3
    tolerance: 0.5 % of it
    test: index density tests
  max_index_density:
    label: maximum index density
    about: In the densest state (ASTM D4253). Without it, a maximum dry density beside a minimum one is taken.
    unit: Mg/m3
    valid: over 0 Mg/m3 and at most 6 Mg/m3
    tolerance: 0.5 % of it
    test: index density tests
