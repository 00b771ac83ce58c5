format: 1
id: advice_rollers
title: Compaction plant
revision: 1
source: FHWA NHI-05-037, Table 8-4, and the equipment tables of soil mechanics courses
kind: table

outputs:
  plant: {label: roller}
  why: {label: why}
  others: {label: other plant}
headline: Use <plant>.

assume:
  open_ground:
    that: {confined: is no}
    say: there is room for a roller

rows:
  - means: peat
    when: {uscs_symbol: is PT}
    plant: no roller, but dig the peat out or bridge it
    why: peat cannot be compacted
    others: ""
  - means: confined
    when: {confined: is yes}
    plant: a rammer or tamper
    why: impact suits all soils, and needs little room
    others: ""
  - means: clean sand or gravel
    when: {uscs_symbol: "is GW, GP, SW, SP, GW-GM, GP-GM, SW-SM or SP-SM"}
    plant: a vibratory roller
    why: vibration shakes cohesionless grains into a closer packing, where kneading does little
    others: a smooth-wheeled or pneumatic-tyred roller, flooding, or a heavy weight dropped from a height
  - means: sand or gravel with fines
    when: {uscs_symbol: "is GM, GC, GC-GM, SM, SC, SC-SM, GW-GC, GP-GC, SW-SC or SP-SC"}
    plant: a vibratory or pneumatic-tyred roller
    why: the coarse grains answer to vibration, and the fines to kneading
    others: ""
  - means: silt
    when: {uscs_symbol: is ML or CL-ML}
    plant: a sheepsfoot or padfoot roller, with close control of the water content
    why: the feet give a high contact pressure, which kneads the soil
    others: a pneumatic-tyred roller
  - means: lean clay
    when: {uscs_symbol: is CL}
    plant: a sheepsfoot or padfoot roller
    why: the feet give a high contact pressure, which kneads the soil
    others: a pneumatic-tyred roller
  - means: highly plastic or organic
    plant: a sheepsfoot or padfoot roller, on thin lifts
    why: the feet give a high contact pressure, which kneads the soil
    others: ""
