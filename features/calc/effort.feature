Feature: Preparing a test, and compactive effort

  Scenario Outline: Compaction chapter, sections 5.5 and 5.6: the four tests and their energy
    Given the compaction test is <test>
    When the facts are worked out
    Then the rammer mass is <rammer> kg
    And the drop height is <drop> mm
    And the layers are <layers>
    And the blows per layer are 25
    And the nominal mould volume is <mould> cm3
    And the compactive energy is <energy> kJ/m3

    Examples:
      | test     | rammer | drop  | layers | mould | energy  |
      | standard | 2.495  | 304.8 | 3      | 944   | 592.71  |
      | modified | 4.54   | 457.2 | 5      | 944   | 2696.3  |
      | IS light | 2.6    | 310   | 3      | 1000  | 593.01  |
      | IS heavy | 4.9    | 450   | 5      | 1000  | 2703.88 |

  Scenario Outline: The two laboratory texts: a large mould takes more blows
    Given the compaction test is <test>
    And the <size> is <value>
    When the facts are worked out
    Then the blows per layer are <blows>

    Examples:
      | test     | size           | value    | blows |
      | standard | mould diameter | 4 in     | 25    |
      | standard | mould diameter | 6 in     | 56    |
      | modified | mould volume   | 2124 cm3 | 56    |
      | IS heavy | mould volume   | 2250 cm3 | 55    |
      | IS light | mould diameter | 150 mm   | 55    |

  # The text quotes the standards' round figures, of three digits and of two.
  Scenario Outline: Highway pavement laboratory: the energy in foot-pounds
    Given a sample with
      | rammer weight   | <rammer> lb |
      | drop height     | <drop> in   |
      | layers          | <layers>    |
      | blows per layer | 25          |
      | mould volume    | 1/30 ft3    |
    When the compactive energy is worked out
    Then the compactive energy is <energy>

    Examples:
      | rammer | drop | layers | energy                      |
      | 5.5    | 12   | 3      | 12400 ft-lbf/ft3 within 50  |
      | 10     | 18   | 5      | 56000 ft-lbf/ft3 within 500 |

  Scenario: Highway pavement laboratory: the volume of a mould from its size
    Given the mould diameter is 4 in
    And the mould height is 4.584 in
    When the mould volume is worked out
    Then the mould volume is 944 cm3
    And the mould volume is 0.0333 ft3

  # The text gives the formulas, and 2.5 kg of dry soil.
  Scenario: Proctor test laboratory: the air-dry soil to weigh out, and the water to add
    Given the oven dry mass is 2.5 kg
    And the water content is 3
    And the target water content is 11
    When the facts are worked out
    Then the air dry mass is 2.575 kg
    And the water to add is 200.0 g

  Scenario Outline: Highway pavement laboratory: the first water for 5 kg of dry sand, and of dry clay
    Given the specimen dry mass is 5000 g
    And the water content is 0
    And the target water content is <target>
    When the water to add is worked out
    Then the water to add is <water> g

    Examples:
      | target | water |
      | 4      | 200   |
      | 8      | 400   |

  # Printed as 5 passes, from a tenth of the test's energy.
  Scenario: Compaction chapter, example 5.1: passes of a rammer to match the IS heavy test
    Given the compaction test is IS heavy
    And the layer thickness is 250 mm
    And the rammer foot area is 0.05 m2
    And the energy per drop is 50 kg-m
    And the overlap is 40
    When the rammer passes is worked out
    Then the energy per pass is 5600 kgf-m/m3
    And the unrounded passes are 49.2
    And the rammer passes are 50

  # The key has 54, though its own working ends at 49.
  Scenario: Compaction chapter, objective question 19: passes to match the IS light test
    Given the compaction test is IS light
    And the layer thickness is 400 mm
    And the rammer foot area is 0.1 m2
    And the energy per drop is 350 N-m
    And the overlap is 40
    When the rammer passes is worked out
    Then the unrounded passes are 48.41
    And the rammer passes are 49

  # The mass is printed as 460.65 g.
  Scenario: Compaction chapter, practice problem 4: the soil for a specimen of 6 % air content
    Given the specimen diameter is 15 cm
    And the specimen height is 12.5 cm
    And the water content is 10
    And the air content is 6
    And the specific gravity is 2.68
    When the facts are worked out
    Then the void ratio is 0.285
    And the dry density is 2.085 g/cm3
    And the specimen wet mass is 5067 g
