Feature: AASHTO M 145, on each limit of Table 2 and one point beyond it
  Every limit of the table is inclusive, and the first row that fits is taken.

  Scenario Outline: The groups A-1 and A-3
    Given a sample with
      | No. 10  | <no10>  |
      | No. 40  | <no40>  |
      | No. 200 | <no200> |
      | LL      | <LL>    |
      | PI      | <PI>    |
    When it is classified by aashto
    Then the AASHTO group is <group>

    Examples:
      | no10 | no40 | no200 | LL | PI | group |
      | 50   | 30   | 15    | 25 | 6  | A-1-a |
      | 51   | 30   | 15    | 25 | 6  | A-1-b |
      | 50   | 31   | 15    | 25 | 6  | A-1-b |
      | 50   | 30   | 16    | 25 | 6  | A-1-b |
      | 50   | 30   | 15    | 25 | 7  | A-2-4 |
      | 80   | 50   | 25    | 25 | 6  | A-1-b |
      | 80   | 51   | 25    | 25 | 6  | A-2-4 |
      | 80   | 50   | 26    | 25 | 6  | A-2-4 |
      | 80   | 50   | 25    | 25 | 7  | A-2-4 |
      | 80   | 51   | 10    |    | NP | A-3   |
      | 80   | 50   | 10    |    | NP | A-1-b |
      | 80   | 51   | 11    |    | NP | A-2-4 |
      | 80   | 51   | 10    | 25 | 1  | A-2-4 |

  Scenario Outline: The corner where eight groups meet
    Given a sample with
      | No. 10  | <no10>  |
      | No. 40  | <no40>  |
      | No. 200 | <no200> |
      | LL      | <LL>    |
      | PI      | <PI>    |
    When it is classified by aashto
    Then the AASHTO group is <group>

    Examples:
      | no10 | no40 | no200 | LL | PI | group |
      | 90   | 80   | 35    | 40 | 10 | A-2-4 |
      | 90   | 80   | 35    | 41 | 10 | A-2-5 |
      | 90   | 80   | 35    | 40 | 11 | A-2-6 |
      | 90   | 80   | 35    | 41 | 11 | A-2-7 |
      | 90   | 80   | 36    | 40 | 10 | A-4   |
      | 90   | 80   | 36    | 41 | 10 | A-5   |
      | 90   | 80   | 36    | 40 | 11 | A-6   |
      | 90   | 80   | 36    | 41 | 11 | A-7-5 |
      | 90   | 80   | 36    | 41 | 12 | A-7-6 |

  Scenario Outline: A plasticity index of exactly the liquid limit less 30 is A-7-5
    Given a sample with
      | No. 10  | <no10>  |
      | No. 40  | <no40>  |
      | No. 200 | <no200> |
      | LL      | <LL>    |
      | PI      | <PI>    |
    When it is classified by aashto
    Then the AASHTO group is <group>

    Examples:
      | no10 | no40 | no200 | LL | PI | group |
      | 100  | 95   | 80    | 60 | 30 | A-7-5 |
      | 100  | 95   | 80    | 60 | 31 | A-7-6 |

  Scenario Outline: A non-plastic soil with no liquid limit has a low one
    Given a sample with
      | No. 10  | <no10>  |
      | No. 40  | <no40>  |
      | No. 200 | <no200> |
      | LL      | <LL>    |
      | PI      | <PI>    |
    When it is classified by aashto
    Then the AASHTO group is <group>

    Examples:
      | no10 | no40 | no200 | LL | PI | group |
      | 90   | 80   | 35    |    | NP | A-2-4 |
      | 90   | 80   | 36    |    | NP | A-4   |
