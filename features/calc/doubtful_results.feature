Feature: Results that are impossible, contradictory or out of reach

  Scenario Outline: An impossible record is invalid, and says why
    Given the <first> is <a>
    And the <second> is <b>
    And the specific gravity is 2.7
    When the facts are worked out
    Then the status is invalid
    And the notes say "<cause>"
    And the advice does not say "specific gravity"

    Examples:
      | first               | a       | second                | b       | cause                                     |
      | dry density         | 105 pcf | water content         | 30      | degree of saturation 134 % is impossible  |
      | maximum dry density | 105 pcf | optimum water content | 30      | saturation at optimum 134 % is impossible |
      | borrow dry density  | 105 pcf | borrow water content  | 30      | borrow saturation 134 % is impossible     |
      | fill dry density    | 105 pcf | fill water content    | 30      | fill saturation 134 % is impossible       |
      | dry density         | 105 pcf | wet density           | 100 pcf | which is impossible                       |
      | minimum dry density | 110 pcf | maximum dry density   | 95 pcf  | may be swapped                            |
      | specimen dry mass   | 90 g    | specimen volume       | 1 L     | not that of any soil                      |
      | tin mass            | 30      | tin dry mass          | 25      | no heavier than the tin                   |
      | tin mass 2          | 30      | tin dry mass 2        | 25      | no heavier than the tin                   |
      | tin mass 3          | 30      | tin dry mass 3        | 25      | no heavier than the tin                   |

  Scenario: Solids that would not fit in the soil
    Given the dry density is 2.8 Mg/m3
    And the specific gravity is 2.7
    When the facts are worked out
    Then the status is invalid
    And the notes say "= -0.036, which is impossible"
    And the void ratio is undetermined

  Scenario: A soil cannot be heavier than it is when saturated
    Given the wet density is 2.2 Mg/m3
    And the saturated density is 2.1 Mg/m3
    When the facts are worked out
    Then the notes say "air voids of -10 % are impossible"

  Scenario: The oversize cannot hold more water than the whole sample
    Given the water content is 2
    And the oversize is 30
    And the oversize water content is 10
    When the facts are worked out
    Then the notes say "more water than the whole sample"

  Scenario Outline: Saturation a point over 100 % is taken as an error of weighing
    Given the <density> is 1.5 Mg/m3
    And the <water> is 30
    And the specific gravity is 2.7
    When the facts are worked out
    Then the status is ok
    And the notes say "is just over 100 %"

    Examples:
      | density             | water                 |
      | dry density         | water content         |
      | maximum dry density | optimum water content |
      | borrow dry density  | borrow water content  |
      | fill dry density    | fill water content    |

  Scenario Outline: An unlikely value gets a note
    Given the <fact> is <value>
    When the facts are worked out
    Then the status is ok
    And the notes say "<words>"

    Examples:
      | fact                | value | words                             |
      | porosity            | 0.35  | not from 0 to 1                   |
      | saturation          | 0.8   | not from 0 to 1                   |
      | water content       | 0.12  | not from 0 to 1                   |
      | relative density    | 104   | outside the laboratory's extremes |
      | relative compaction | 106   | the maximum is this soil's        |

  Scenario: Tins that are far apart get a note
    Given the water content of tin 1 is 10
    And the water content of tin 2 is 12.5
    And the water content of tin 3 is 16
    When the facts are worked out
    Then the notes say "The tins give 10 % and 12.5 %"
    And the notes say "The third tin gives 16 %"

  Scenario: Relative compaction is not corrected for oversize here
    Given the dry density is 120 pcf
    And the maximum dry density is 118 pcf
    And the oversize is 20
    When the facts are worked out
    Then the notes say "does not allow for the 20 % of oversize"

  Scenario: Given facts that contradict one another
    Given the wet density is 19.6 kN/m3
    And the water content is 12
    And the dry density is 18 kN/m3
    When the facts are worked out
    Then the status is contradictory
    And the notes say "which would make it 17.5 kN/m3"
    And the dry density is 18.0 kN/m3

  Scenario: Given facts that differ only by their rounding
    Given these facts
      | wet density      | 19.6 kN/m3 |
      | water content    | 12         |
      | dry density      | 17.5 kN/m3 |
      | specific gravity | 2.7        |
      | void ratio       | 0.51       |
      | porosity         | 34         |
      | saturation       | 63         |
    When the facts are worked out
    Then the status is ok

  Scenario: A fact that does not follow, and what would give it
    Given the wet density is 19.6 kN/m3
    And the water content is 12
    When the void ratio is worked out
    Then the status is undetermined
    And it asks for "specific_gravity"

  Scenario Outline: A likely slip of unit gets a note
    Given the <fact> is <value>
    When the facts are worked out
    Then the notes say "<note>"

    Examples:
      | fact             | value | note                      |
      | relative density | 0.7   | not from 0 to 1           |
      | drop height      | 12    | very short, so check its  |
      | layer thickness  | 0.3   | very thin, so check its   |
