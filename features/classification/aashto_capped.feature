Feature: The older group index, from 0 to 20
  It is 0.2a + 0.005ac + 0.01bd, where a, b, c and d are held to 0-40, 0-40, 0-20 and 0-20.

  Scenario Outline: It differs from today's index, at low values as well as high
    Given a sample with
      | No. 200 | <fines> |
      | No. 40  | 100     |
      | LL      | <LL>    |
      | PI      | <PI>    |
    When it is classified by aashto and aashto_capped
    Then the aashto_capped_group is <group>
    And the capped group index is <capped>
    And the aashto_group_index is <today>

    Examples:
      | fines | LL | PI | group | capped | today |
      | 55    | 40 | 25 | A-6   | 10     | 10    |
      | 80    | 90 | 50 | A-7-5 | 20     | 46    |
      | 60    | 25 | 1  | A-4   | 5      | 0     |
      | 30    | 50 | 30 | A-2-7 | 3      | 3     |
      | 82    | 38 | 21 | A-6   | 12     | 16    |
      | 60    | 50 | 20 | A-7-5 | 10     | 11    |
      | 71    | 55 | 34 | A-7-6 | 18     | 23    |
      | 90    | 45 | NP | A-5   | 9      | 0     |
      | 80    |    | NP | A-4   | 8      | 0     |

  Scenario Outline: Each term stops at both of its ends
    Given a sample with
      | No. 200 | <fines> |
      | No. 40  | 100     |
      | LL      | <LL>    |
      | PI      | <PI>    |
    When it is classified by aashto_capped
    Then the term a is <a>
    And the term b is <b>
    And the term c is <c>
    And the term d is <d>
    And the capped group index is <index>

    Examples:
      | fines | LL | PI | a  | b  | c  | d  | index |
      | 12    | 30 | 8  | 0  | 0  | 0  | 0  | 0     |
      | 35    | 45 | 35 | 0  | 20 | 5  | 20 | 4     |
      | 50    | 50 | 20 | 15 | 35 | 10 | 10 | 7     |
      | 90    | 80 | 45 | 40 | 40 | 20 | 20 | 20    |
