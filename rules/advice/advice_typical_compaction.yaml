format: 1
id: advice_typical_compaction
title: Typical compaction
revision: 1
source: NAVFAC DM 7.02, chapter 2, Table 1
verified: no
kind: table
about: For a first estimate, never for acceptance. A dual symbol takes the span of its two groups.

outputs:
  density: {label: typical maximum dry density}
  optimum: {label: typical optimum}
headline: At standard effort, such a soil usually peaks at <density>, with an optimum of <optimum>.

rows:
  - means: GW
    when: {uscs_symbol: is GW}
    density: 125 to 135 pcf (19.6 to 21.2 kN/m3, 2.00 to 2.16 Mg/m3)
    optimum: 8 to 11 %
  - means: GP
    when: {uscs_symbol: is GP}
    density: 115 to 125 pcf (18.1 to 19.6 kN/m3, 1.84 to 2.00 Mg/m3)
    optimum: 11 to 14 %
  - means: GM or GW-GM
    when: {uscs_symbol: is GM or GW-GM}
    density: 120 to 135 pcf (18.9 to 21.2 kN/m3, 1.92 to 2.16 Mg/m3)
    optimum: 8 to 12 %
  - means: GC or GP-GC
    when: {uscs_symbol: is GC or GP-GC}
    density: 115 to 130 pcf (18.1 to 20.4 kN/m3, 1.84 to 2.08 Mg/m3)
    optimum: 9 to 14 %
  - means: SW or SW-SM
    when: {uscs_symbol: is SW or SW-SM}
    density: 110 to 130 pcf (17.3 to 20.4 kN/m3, 1.76 to 2.08 Mg/m3)
    optimum: 9 to 16 %
  - means: SP
    when: {uscs_symbol: is SP}
    density: 100 to 120 pcf (15.7 to 18.9 kN/m3, 1.60 to 1.92 Mg/m3)
    optimum: 12 to 21 %
  - means: SM
    when: {uscs_symbol: is SM}
    density: 110 to 125 pcf (17.3 to 19.6 kN/m3, 1.76 to 2.00 Mg/m3)
    optimum: 11 to 16 %
  - means: SC-SM
    when: {uscs_symbol: is SC-SM}
    density: 110 to 130 pcf (17.3 to 20.4 kN/m3, 1.76 to 2.08 Mg/m3)
    optimum: 11 to 15 %
  - means: SC
    when: {uscs_symbol: is SC}
    density: 105 to 125 pcf (16.5 to 19.6 kN/m3, 1.68 to 2.00 Mg/m3)
    optimum: 11 to 19 %
  - means: ML or CL
    when: {uscs_symbol: is ML or CL}
    density: 95 to 120 pcf (14.9 to 18.9 kN/m3, 1.52 to 1.92 Mg/m3)
    optimum: 12 to 24 %
  - means: CL-ML
    when: {uscs_symbol: is CL-ML}
    density: 100 to 120 pcf (15.7 to 18.9 kN/m3, 1.60 to 1.92 Mg/m3)
    optimum: 12 to 22 %
  - means: OL
    when: {uscs_symbol: is OL}
    density: 80 to 100 pcf (12.6 to 15.7 kN/m3, 1.28 to 1.60 Mg/m3)
    optimum: 21 to 33 %
  - means: MH
    when: {uscs_symbol: is MH}
    density: 70 to 95 pcf (11.0 to 14.9 kN/m3, 1.12 to 1.52 Mg/m3)
    optimum: 24 to 40 %
  - means: CH
    when: {uscs_symbol: is CH}
    density: 75 to 105 pcf (11.8 to 16.5 kN/m3, 1.20 to 1.68 Mg/m3)
    optimum: 19 to 36 %
  - means: OH
    when: {uscs_symbol: is OH}
    density: 65 to 100 pcf (10.2 to 15.7 kN/m3, 1.04 to 1.60 Mg/m3)
    optimum: 21 to 45 %
  - means: GW-GC or GP-GM or GC-GM
    when: {uscs_symbol: is GW-GC or GP-GM or GC-GM}
    density: 115 to 135 pcf (18.1 to 21.2 kN/m3, 1.84 to 2.16 Mg/m3)
    optimum: 8 to 14 %
  - means: SW-SC
    when: {uscs_symbol: is SW-SC}
    density: 105 to 130 pcf (16.5 to 20.4 kN/m3, 1.68 to 2.08 Mg/m3)
    optimum: 9 to 19 %
  - means: SP-SM or SP-SC
    when: {uscs_symbol: is SP-SM or SP-SC}
    density: 100 to 125 pcf (15.7 to 19.6 kN/m3, 1.60 to 2.00 Mg/m3)
    optimum: 11 to 21 %
  - means: peat, which cannot be compacted
    density: ""
    optimum: ""
