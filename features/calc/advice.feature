Feature: Advice
  It is given when the facts decide it, and changes no class or verdict.

  Scenario Outline: Highway pavement laboratory: what a specific gravity suggests
    Given the specific gravity is <value>
    When the facts are worked out
    Then the advice says "<words>"

    Examples:
      | value | words                   |
      | 1.99  | an organic soil         |
      | 2     | below the 2.65 to 2.85  |
      | 2.65  | within the 2.65 to 2.85 |
      | 2.85  | within the 2.65 to 2.85 |
      | 3     | above the 2.65 to 2.85  |
      | 3.01  | heavy minerals          |

  Scenario Outline: Compaction chapter, section 5.12, and objective questions 3, 4, 6 and 10 B: the plant for a soil
    Given the USCS symbol is <symbol>
    When the facts are worked out
    Then the advice says "<plant>"
    And the advice says "<more>"

    Examples:
      | symbol | plant                          | more                                              |
      | SP     | Use a vibratory roller         | flooding, or a heavy weight dropped from a height |
      | GW     | Use a vibratory roller         | smooth-wheeled                                    |
      | SC     | a vibratory or pneumatic-tyred | kneading                                          |
      | ML     | sheepsfoot                     | close control of the water content                |
      | CL     | sheepsfoot                     | high contact pressure                             |
      | CH     | sheepsfoot                     | thin lifts                                        |
      | PT     | no roller                      | peat cannot be compacted                          |

  Scenario: Compaction chapter, section 5.12: a trench takes a rammer, whatever the soil
    Given the USCS symbol is CL
    And confined is yes
    When the facts are worked out
    Then the advice says "rammer or tamper"

  Scenario: No roller is named while the soil could be a sand or a clay
    Given the liquid limit is 40
    And the plasticity index is 20
    When the facts are worked out
    Then the advice does not say "roller"

  Scenario Outline: Compaction chapter, section 5.9: typical peaks fall, and optima rise, from gravel to fat clay
    Given the USCS symbol is <symbol>
    When the facts are worked out
    Then the advice says "peaks at <density> pcf"
    And the advice says "an optimum of <optimum> %"
    And the advice says "unverified"

    Examples:
      | symbol | density    | optimum  |
      | GW     | 125 to 135 | 8 to 11  |
      | GP     | 115 to 125 | 11 to 14 |
      | GM     | 120 to 135 | 8 to 12  |
      | GC     | 115 to 130 | 9 to 14  |
      | GP-GM  | 115 to 135 | 8 to 14  |
      | SW     | 110 to 130 | 9 to 16  |
      | SW-SC  | 105 to 130 | 9 to 19  |
      | SP     | 100 to 120 | 12 to 21 |
      | SP-SM  | 100 to 125 | 11 to 21 |
      | SM     | 110 to 125 | 11 to 16 |
      | SC-SM  | 110 to 130 | 11 to 15 |
      | SC     | 105 to 125 | 11 to 19 |
      | CL-ML  | 100 to 120 | 12 to 22 |
      | CL     | 95 to 120  | 12 to 24 |
      | OL     | 80 to 100  | 21 to 33 |
      | MH     | 70 to 95   | 24 to 40 |
      | CH     | 75 to 105  | 19 to 36 |
      | OH     | 65 to 100  | 21 to 45 |

  # The questions ask only for the order.
  Scenario Outline: Compaction chapter, objective questions 5 and 7: the finer the soil, the lower and wetter its peak
    Given the USCS symbol is <symbol>
    When the facts are worked out
    Then the advice says "<density> kN/m3"

    Examples:
      | symbol | density      |
      | SW     | 17.3 to 20.4 |
      | SC     | 16.5 to 19.6 |
      | CL     | 14.9 to 18.9 |
      | CH     | 11.8 to 16.5 |

  Scenario: Compaction chapter, objective questions 5, 12 and 15 to 17: what effort does, and what compaction gains
    Given the effort is modified
    When the facts are worked out
    Then the advice says "depends on both energy and water content"
    And the advice says "more energy gives a higher maximum dry density at a lower optimum"
    And the advice says "driving out air raises the dry density"
    And the advice says "shear strength, bearing capacity and slope stability"
    And the advice says "lowers settlement and permeability"

  Scenario: An effort with no test named is taken as the ASTM one
    Given the effort is standard
    When the facts are worked out
    Then the advice says "the ASTM form of the standard effort"
    And the compactive energy is 592.7 kJ/m3

  Scenario Outline: Compaction chapter, section 5.11 and the summary: a clay on each side of its optimum
    Given the plasticity index is 20
    And the optimum water content is 15
    And the water content is <water>
    When the facts are worked out
    Then the structure is <structure>
    And the advice says "<behaviour>"

    Examples:
      | water | structure                         | behaviour                    |
      | 14.9  | flocculated                       | swells more and shrinks less |
      | 15    | between flocculated and dispersed | at its densest               |
      | 15.1  | dispersed                         | weaker and less permeable    |

  Scenario Outline: Nothing is said of the structure of a soil that is no clay
    Given the <fact> is <value>
    And the optimum water content is 15
    And the water content is 12
    When the facts are worked out
    Then the advice does not say "flocculated"

    Examples:
      | fact             | value |
      | plasticity index | NP    |
      | fines            | 12    |

  Scenario Outline: Compaction chapter, section 5.10: bulking of sand
    Given the USCS symbol is SP
    And the water content is <water>
    When the facts are worked out
    Then the advice says "most at a water content of 4 to 5 %"
    And the advice <verb> "wet the sand before rolling"

    Examples:
      | water | verb         |
      | 4     | says         |
      | 5     | says         |
      | 5.1   | does not say |

  Scenario Outline: Compaction chapter, section 5.5, and objective questions 10 A, 13 and 14: a usual peak
    Given the maximum dry density is <density> kN/m3
    And the optimum water content is <optimum>
    And the specific gravity is 2.7
    When the facts are worked out
    Then the advice says "<on the density>"
    And the advice says "<on the optimum>"
    And the advice says "<on the saturation>"

    # The saturations are 92, 75.2, 96, 63 and 101 %.
    Examples:
      | density | optimum | on the density        | on the optimum        | on the saturation                    |
      | 18.4    | 15      | within the typical 16 | within the typical 10 | at the usual 75 to 95 %              |
      | 21.3    | 6.78    | within the 13 to 24   | under the typical     | leaves air in 5 to 25 % of the voids |
      | 12.5    | 39.8    | outside the 13 to 24  | over the typical      | wetter than the usual                |
      | 17.5    | 12      | within the typical 16 | within the typical 10 | the rammer fell freely               |
      | 18.6    | 15.85   | within the typical 16 | within the typical 10 | beyond zero air voids                |

  Scenario Outline: Proctor test laboratory: possible errors
    Given the curve shape is <shape>
    When the facts are worked out
    Then the advice <verb> "<words>"

    Examples:
      | shape     | verb         | words                               |
      | no peak   | says         | too narrow a range of water content |
      | irregular | says         | soil used twice                     |
      | regular   | does not say | errors                              |
