Feature: The worked examples of AASHTO M 145 and ASTM D2487
  The inputs are recalled, not checked against the standards. The arithmetic is our own.

  Scenario Outline: Group index
    Given a sample with
      | No. 200          | <fines> |
      | liquid limit     | <LL>    |
      | plasticity index | <PI>    |
    When it is classified by aashto
    Then the AASHTO group is <group>
    And the group index is <index>
    And the explanation says "<working>"

    Examples:
      | fines | LL | PI | group | index | working                               |
      | 55    | 40 | 25 | A-6   | 10    | 0.01 (55 - 15)(25 - 10) = 10          |
      | 80    | 90 | 50 | A-7-5 | 46    | = 46.25, rounded to 46                |
      | 60    | 25 | 1  | A-4   | 0     | = -0.925, taken as 0                  |
      | 30    | 50 | 30 | A-2-7 | 3     | index = 0.01 (30 - 15)(30 - 10) = 3   |
      | 82    | 38 | 21 | A-6   | 16    | = 16.3, rounded to 16                 |

  Scenario Outline: Group symbol and name
    Given a sample with
      | gravel                  | <gravel>   |
      | sand                    | <sand>     |
      | fines                   | <fines>    |
      | Cu                      | <Cu>       |
      | Cc                      | <Cc>       |
      | liquid limit            | <LL>       |
      | oven-dried liquid limit | <dried>    |
      | plasticity index        | <PI>       |
      | cobbles                 | <cobbles>  |
      | boulders                | <boulders> |
    When it is classified by uscs
    Then the USCS symbol is <symbol>
    And the group name is <name>
    And the explanation says "<reason>"

    Examples:
      | gravel | sand | fines | Cu   | Cc  | LL | dried | PI | cobbles | boulders | symbol | name                                                       | reason                  |
      | 73     | 23   | 4     | 12.4 | 2.7 |    |       |    |         |          | GW     | well-graded gravel with sand                               | Cu is 12.4, at least 4  |
      | 16     | 61   | 23    |      |     | 33 |       | 6  |         |          | SM     | silty sand with gravel                                     | under the A-line (9.49) |
      | 0      | 0    | 100   |      |     | 32 | 21    | 10 |         |          | OL     | organic clay                                               | 21 / 32 = 0.656         |
      | 0      | 74   | 26    |      |     | 37 | 26    | 6  |         |          | SM     | silty sand with organic fines                              | 0.703, under 0.75       |
      | 78     | 16   | 6     | 40   | 0.8 |    |       | NP | 7       | 2        | GP-GM  | poorly graded gravel with silt, sand, cobbles and boulders | Cc is 0.8, under 1      |
      | 46     | 30   | 24    |      |     | 38 |       | 19 | yes     |          | GC     | clayey gravel with sand and cobbles                        | over sand (30 %)        |

  Scenario: The sample grading curve
    Given a sample with
      | D60 | 15    |
      | D30 | 2.5   |
      | D10 | 0.075 |
    When it is classified by uscs
    Then the Cu is 200
    And the Cc is 5.6

  Scenario: Peat is classified by sight
    Given the peat is yes
    When it is classified
    Then the status is classified
    And the AASHTO group is A-8
    And the group index is empty
    And the USCS symbol is PT
    And the group name is peat
    And the explanation says "peat is yes"
