Feature: Readings from the bench

  Scenario Outline: Proctor test laboratory, the example: each point from its masses
    Given a sample with
      | mass of mould            | 2.031 kg   |
      | mass of mould and soil   | <full> kg  |
      | volume of mould          | 9.44e-4 m3 |
      | mass of tin              | <tin> g    |
      | mass of tin and wet soil | <wet> g    |
      | mass of tin and dry soil | <dry> g    |
    When the facts are worked out
    Then the water content is <water>
    # The text weighs with 9.81 m/s2 where standard gravity is 9.80665, which moves the last figure.
    And the wet density is <wet density> kN/m3 within 0.013
    And the dry density is <dry density> kN/m3 within 0.013

    Examples:
      | full  | tin   | wet    | dry    | water | wet density | dry density |
      | 3.762 | 20.11 | 240.85 | 231.32 | 4.51  | 17.99       | 17.21       |
      | 3.921 | 21.24 | 227.03 | 212.65 | 7.51  | 19.64       | 18.27       |
      | 4.034 | 19.81 | 263.45 | 241.14 | 10.08 | 20.82       | 18.91       |
      | 4.091 | 20.30 | 267.01 | 238.81 | 12.91 | 21.41       | 18.96       |
      | 4.040 | 20.99 | 240.29 | 209.33 | 16.44 | 20.88       | 17.93       |

  Scenario Outline: Highway pavement laboratory, the data sheet: each point from its masses
    Given a sample with
      | mass of mould            | 6175 g   |
      | mass of mould and soil   | <full> g |
      | volume of mould          | 2250 cc  |
      | mass of tin              | <tin> g  |
      | mass of tin and wet soil | <wet> g  |
      | mass of tin and dry soil | <dry> g  |
    When the facts are worked out
    Then the water content is <water>
    And the wet density is <wet density> g/cm3
    And the dry density is <dry density> g/cm3

    # The sheet has 2.045 and 1.964, from rounded wet densities.
    Examples:
      | full  | tin   | wet    | dry    | water | wet density | dry density |
      | 10790 | 46.47 | 153.00 | 148.86 | 4.04  | 2.051       | 1.971       |
      | 11060 | 44.53 | 153.60 | 147.29 | 6.14  | 2.171       | 2.046       |
      | 11160 | 45.09 | 171.33 | 161.99 | 7.99  | 2.216       | 2.052       |
      | 11045 | 45.26 | 164.08 | 153.12 | 10.16 | 2.164       | 1.965       |
      | 10800 | 42.03 | 209.11 | 191.17 | 12.03 | 2.056       | 1.835       |

  Scenario Outline: Highway engineering tutorial, problem 15-3: each trial from grams and cubic feet
    Given the mould mass is 2456 g
    And the mould and soil mass is <full> g
    And the mould volume is 1/30 ft3
    And the water content is <water>
    When the facts are worked out
    Then the mass of wet soil is <soil> lb
    And the wet density is <wet> pcf
    And the dry density is <dry> pcf

    # The second trial is printed as 115.5 and 103.9, though 3.856 × 30 is 115.7. Others are out by 0.1.
    Examples:
      | full | water | soil  | wet   | dry   |
      | 4136 | 9.4   | 3.704 | 111.1 | 101.6 |
      | 4205 | 11.2  | 3.856 | 115.7 | 104.0 |
      | 4308 | 13.1  | 4.083 | 122.5 | 108.3 |
      | 4408 | 13.9  | 4.303 | 129.1 | 113.3 |
      | 4398 | 15.8  | 4.281 | 128.4 | 110.9 |
      | 4354 | 17.9  | 4.184 | 125.5 | 106.5 |

  # The text states no volume, and its densities are those of the standard mould. The first point is as it is worked.
  Scenario Outline: Classification and compaction practical, question 3: each point from its mass
    Given the mass of wet soil is <mass> g
    And the mould volume is 944 cm3
    And the water content is <water>
    When the facts are worked out
    Then the wet density is <wet> g/cm3
    And the dry density is <dry> g/cm3

    Examples:
      | mass   | water | wet  | dry  |
      | 1472.5 | 0.9   | 1.56 | 1.55 |
      | 1534.9 | 2.05  | 1.63 | 1.59 |
      | 1646.4 | 5.79  | 1.74 | 1.65 |
      | 1756.8 | 10.71 | 1.86 | 1.68 |
      | 1656.1 | 15.50 | 1.75 | 1.52 |

  Scenario: Classification and compaction practical, the data sheet: the mean of three tins
    Given a sample with
      | tin mass       | 20    |
      | tin wet mass   | 131   |
      | tin dry mass   | 120   |
      | tin mass 2     | 20    |
      | tin wet mass 2 | 132   |
      | tin dry mass 2 | 120   |
      | tin mass 3     | 20    |
      | tin wet mass 3 | 131.5 |
      | tin dry mass 3 | 120   |
    When the water content is worked out
    Then the water content is 11.50

  Scenario: Highway engineering tutorial, problem 15-5: an aggregate
    Given the aggregate dry mass is 1206 g
    And the saturated surface-dry mass is 1226.8 g
    And the volume of the solid aggregate is 440.6 cm3
    When the facts are worked out
    Then the bulk volume of the aggregate is 461.4 cm3
    And the bulk specific gravity is 2.614
    And the absorption is 1.72

  Scenario: The same aggregate, weighed under water
    Given the aggregate dry mass is 1206 g
    And the saturated surface-dry mass is 1226.8 g
    And the mass under water is 765.4 g
    When the facts are worked out
    Then the bulk specific gravity is 2.614
    And the saturated surface-dry specific gravity is 2.659
    And the apparent specific gravity is 2.737

  Scenario: Highway engineering tutorial, problem 15-6: a pycnometer full of bitumen
    Given the empty pycnometer is 34.316 g
    And the pycnometer full of water is 60.000 g
    And the pycnometer with bitumen is 58.202 g
    When the facts are worked out
    Then the specific gravity of the bitumen is 0.930
    And the explanation says "taking the bitumen to fill it"

  # 15 g of bitumen displaces 25 - 10.5 g of water.
  Scenario: A pycnometer part filled with bitumen and topped up with water
    Given the empty pycnometer is 30 g
    And the pycnometer full of water is 55 g
    And the pycnometer with bitumen is 45 g
    And the pycnometer with bitumen and water is 55.5 g
    When the facts are worked out
    Then the specific gravity of the bitumen is 1.034

  # The text gives the formula and no figures. Here 135 g of soil displaces 50 g of water, and tables put water
  # at 0.99705 g/mL at 25 °C, 0.99565 at 30 °C and 0.99821 at 20 °C.
  Scenario Outline: Highway pavement laboratory: specific gravity by pycnometer
    Given the dry soil in the pycnometer is 135 g
    And the pycnometer with water is 660 g
    And the pycnometer with soil and water is 745 g
    And the <correction> is <value>
    When the facts are worked out
    Then the uncorrected specific gravity is 2.700
    And the specific gravity is <at 4>
    And the specific gravity at 20 °C is <at 20>

    Examples:
      | correction        | value   | at 4  | at 20 |
      | water temperature | 25 °C   | 2.692 | 2.697 |
      | water temperature | 30      | 2.688 | 2.693 |
      | Gt                | 0.99705 | 2.692 | 2.697 |

  Scenario: Percent passing from the masses retained, and on to a class
    Given a sample with
      | sieve dry mass      | 500 g |
      | mass_retained_no4   | 25    |
      | mass_retained_no10  | 75    |
      | mass_retained_no40  | 150   |
      | mass_retained_no200 | 150   |
      | mass in the pan     | 99    |
      | liquid limit        | 30    |
      | plastic limit       | 18    |
    When it is classified
    Then the passing No. 4 is 95.0
    And the passing No. 10 is 80.0
    And the passing No. 40 is 50.0
    And the passing No. 200 is 20.0
    And the USCS symbol is SC
    And the notes do not say "sieve masses"

  Scenario Outline: The masses retained are checked against the sample's
    Given a sample with
      | sieve dry mass      | 500 g |
      | mass_retained_no4   | 100   |
      | mass_retained_no200 | 300   |
      | mass in the pan     | <pan> |
    When the facts are worked out
    Then the status is <status>
    And the notes say "<words>"

    Examples:
      | pan | status  | words                                   |
      | 80  | ok      | The sieve masses are out by 4 %         |
      | 150 | invalid | add up to 550 g, from a sample of 500 g |

  Scenario: What washing took away counts as fines
    Given a sample with
      | sieve dry mass         | 500 g |
      | dry mass after washing | 404 g |
      | mass_retained_no4      | 100   |
      | mass_retained_no200    | 300   |
      | mass in the pan        | 3     |
    When the facts are worked out
    Then the fines are 20.0
    And the sieving loss is 0.25

  # Water content falls 3 points each time the blows double, so it is 43 - 3 log2(25 / 20) at 25 blows.
  Scenario: The liquid limit from three trials, and the plastic limit from two tins
    Given a sample with
      | LL blows 1 | 10   |
      | LL w 1     | 46   |
      | LL blows 2 | 20   |
      | LL w 2     | 43   |
      | LL blows 3 | 40   |
      | LL w 3     | 40   |
      | PL w 1     | 21.2 |
      | PL w 2     | 22.0 |
      | fines      | 90   |
      | sand       | 10   |
    When it is classified
    Then the unrounded liquid limit is 42.03
    And the flow index is 9.97
    And the liquid limit is 42
    And the plastic limit is 22
    And the plasticity index is 20
    And the USCS symbol is CL

  # The tabulated factors are 0.973 and 1.022.
  Scenario Outline: The liquid limit from one point
    Given the LL blows is <blows>
    And the LL water content is 100
    When the liquid limit is worked out
    Then the unrounded liquid limit is <limit>

    Examples:
      | blows | limit        |
      | 20    | 97.3         |
      | 25    | 100.0        |
      | 30    | 102.2        |
      | 35    | undetermined |

  Scenario: Proctor test laboratory, formulas to know: plasticity and liquidity indices
    Given the liquid limit is 50
    And the plastic limit is 20
    And the water content is 32
    When the facts are worked out
    Then the plasticity index is 30
    And the liquidity index is 0.40

  Scenario: A non-plastic soil has no liquidity index
    Given the liquid limit is 22
    And the plastic limit is NP
    And the water content is 32
    When the liquidity index is worked out
    Then the status is undetermined
    And the explanation says "No formula gives it"
