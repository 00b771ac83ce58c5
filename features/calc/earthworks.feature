Feature: Borrow, haul and fill

  # Printed as 23,293 m3, from a void ratio of 0.514.
  Scenario: Classification and compaction practical, question 4 d: the fill that a pit will make
    Given the borrow volume is 30000 m3
    And the borrow void ratio is 0.95
    And the specific gravity is 2.70
    And the fill wet density is 19.6 kN/m3
    And the fill water content is 12
    When the fill volume is worked out
    Then the fill void ratio is 0.514
    And the fill volume is 23285 m3

  # Both are printed with 51,600 m3, 5,160 loads and 23.6 kN, from a dry unit weight of 15.7.
  Scenario: Classification and compaction practical, question 6, and compaction chapter, practice problem 2
    Given these facts
      | fill width           | 30 m      |
      | fill height          | 1.5 m     |
      | fill length          | 1 km      |
      | fill dry density     | 18 kN/m3  |
      | borrow water content | 15        |
      | borrow void ratio    | 0.69      |
      | specific gravity     | 2.70      |
      | unit weight of water | 9.8 kN/m3 |
      | truck volume         | 10 m3     |
    When the facts are worked out
    Then the borrow dry density is 15.66 kN/m3
    And the fill volume is 45000 m3
    And the borrow volume is 51735 m3
    And the truckloads are 5174
    And the solids in a truckload are 157 kN
    And the water in a truckload is 23.5 kN
    And the borrow saturation is 58.7

  # Printed as 57,486 m3. The length is stated as 1.5 m, and worked as 1.5 km.
  Scenario: Compaction chapter, example 5.8: an embankment with side slopes
    Given these facts
      | fill width          | 10.5 m     |
      | fill height         | 5 m        |
      | fill length         | 1.5 km     |
      | side slope          | 2          |
      | maximum dry density | 1.78 g/cm3 |
      | fill compaction     | 90         |
      | borrow void ratio   | 0.63       |
      | specific gravity    | 2.7        |
    When the facts are worked out
    Then the fill volume is 153750 m3
    And the fill dry density is 1.602 g/cm3
    And the fill void ratio is 0.685
    And the borrow volume is 148697 m3

  # Printed as 10,580 litres.
  Scenario: Compaction chapter, example 5.11: water for 100 m3 of a levee
    Given the fill volume is 100 m3
    And the fill dry density is 1.78 g/cm3
    And the optimum water content is 15
    And the borrow bulk density is 1.83 g/cm3
    And the borrow water content is 9
    When the facts are worked out
    Then the solids to move are 178 t
    And the borrow volume is 106.02 m3
    And the water to add to the fill is 10680 L

  # Printed as 14.40 kN/m3 and 51.4 kg.
  Scenario: Compaction chapter, practice problem 3: loose soil from a scraper
    Given the bulk unit weight is 16 kN/m3
    And the water content is 10.5
    And the specific gravity is 2.68
    And the optimum water content is 15
    When the facts are worked out
    Then the dry unit weight is 14.48 kN/m3
    And the void ratio is 0.816
    And the porosity is 44.9
    And the water to add per volume is 66.4 L/m3

  Scenario Outline: Compaction chapter, practice problem 5: the two halves of an embankment
    Given the borrow unit weight is 15.5 kN/m3
    And the borrow water content is 10
    And the fill volume is 3000 m3
    And the fill dry unit weight is <fill> kN/m3
    When the borrow volume is worked out
    Then the borrow volume is <borrow> m3

    Examples:
      | fill | borrow  |
      | 16.5 | 3512.9  |
      | 16.0 | 3406.45 |

  # The text gives the formula: 0.3 × (0.8 - 0.5) / 1.8.
  Scenario: Compaction chapter, section 5.15: settlement of a layer
    Given the layer thickness is 0.3 m
    And the initial void ratio is 0.8
    And the final void ratio is 0.5
    When the settlement is worked out
    Then the settlement is 50.0 mm

  Scenario: Soil swells in the truck, and a part of a load is a load
    Given the borrow volume is 101 yd3
    And the haul swell is 25
    And the truck volume is 12.5 yd3
    When the facts are worked out
    Then the truckloads are 11
