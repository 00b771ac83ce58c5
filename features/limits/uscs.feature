Feature: ASTM D2487, on each limit of Table 1 and just beyond it
  Nothing is rounded. The A-line is at 4 up to a liquid limit of 25.5, then at 14.6 for 40, 21.9 for 50 and 73 for 120.

  Scenario Outline: A value on a limit of grading is well graded
    Given a sample with
      | gravel | <gravel> |
      | fines  | <fines>  |
      | Cu     | <Cu>     |
      | Cc     | <Cc>     |
    When it is classified by uscs
    Then the USCS symbol is <symbol>

    Examples:
      | gravel | fines | Cu  | Cc  | symbol |
      | 70     | 2     | 4   | 2   | GW     |
      | 70     | 2     | 3.9 | 2   | GP     |
      | 70     | 2     | 10  | 1   | GW     |
      | 70     | 2     | 10  | 0.9 | GP     |
      | 70     | 2     | 10  | 3   | GW     |
      | 70     | 2     | 10  | 3.1 | GP     |
      | 10     | 2     | 6   | 2   | SW     |
      | 10     | 2     | 5.9 | 2   | SP     |
      | 10     | 2     | 10  | 1   | SW     |
      | 10     | 2     | 10  | 0.9 | SP     |
      | 10     | 2     | 10  | 3   | SW     |
      | 10     | 2     | 10  | 3.1 | SP     |
      | 49     | 2     | 5   | 2   | SP     |
      | 49.1   | 2     | 5   | 2   | GW     |

  Scenario Outline: Fines of 5 and 12 % take a dual symbol, and 50 % is fine-grained
    Given a sample with
      | gravel | <gravel> |
      | fines  | <fines>  |
      | Cu     | 10       |
      | Cc     | 2        |
      | LL     | <LL>     |
      | PI     | <PI>     |
    When it is classified by uscs
    Then the USCS symbol is <symbol>

    Examples:
      | gravel | fines | LL | PI | symbol |
      | 10     | 4.9   | 40 | 20 | SW     |
      | 10     | 5     | 40 | 20 | SW-SC  |
      | 10     | 12    | 40 | 20 | SW-SC  |
      | 10     | 12.1  | 40 | 20 | SC     |
      | 10     | 49.9  | 40 | 20 | SC     |
      | 10     | 50    | 40 | 20 | CL     |

  Scenario Outline: The fines of a coarse soil, on the A-line and at the ends of the CL-ML zone
    Given a sample with
      | gravel | <gravel> |
      | fines  | <fines>  |
      | Cu     | 10       |
      | Cc     | 2        |
      | LL     | <LL>     |
      | PI     | <PI>     |
    When it is classified by uscs
    Then the USCS symbol is <symbol>

    Examples:
      | gravel | fines | LL | PI   | symbol |
      | 10     | 30    | 40 | 14.6 | SC     |
      | 10     | 30    | 40 | 14.5 | SM     |
      | 10     | 30    | 22 | 7.1  | SC     |
      | 10     | 30    | 22 | 7    | SC-SM  |
      | 10     | 30    | 22 | 4    | SC-SM  |
      | 10     | 30    | 22 | 3.9  | SM     |
      | 10     | 8     | 40 | 14.6 | SW-SC  |
      | 10     | 8     | 40 | 14.5 | SW-SM  |

  Scenario Outline: A soil on the A-line is a clay, and a liquid limit of 50 is high
    Given a sample with
      | gravel | 0    |
      | fines  | 90   |
      | LL     | <LL> |
      | PI     | <PI> |
    When it is classified by uscs
    Then the USCS symbol is <symbol>

    Examples:
      | LL   | PI   | symbol |
      | 40   | 14.6 | CL     |
      | 40   | 14.5 | ML     |
      | 120  | 73   | CH     |
      | 120  | 72.9 | MH     |
      | 22   | 7.1  | CL     |
      | 22   | 7    | CL-ML  |
      | 22   | 4    | CL-ML  |
      | 22   | 3.9  | ML     |
      | 50   | 30   | CH     |
      | 49.9 | 30   | CL     |
      |      | NP   | ML     |

  Scenario Outline: Organic soil keeps under three quarters of its liquid limit
    Given a sample with
      | gravel                  | 0       |
      | fines                   | <fines> |
      | LL                      | <LL>    |
      | oven-dried liquid limit | <dried> |
      | PI                      | <PI>    |
    When it is classified by uscs
    Then the USCS symbol is <symbol>
    And the group name is <name>

    Examples:
      | fines | LL   | dried | PI   | symbol | name                           |
      | 90    | 40   | 30    | 20   | CL     | lean clay                      |
      | 90    | 40   | 29.9  | 20   | OL     | organic clay                   |
      | 90    | 50   | 30    | 21.9 | OH     | organic clay                   |
      | 90    | 50   | 30    | 21.8 | OH     | organic silt                   |
      | 90    | 49.9 | 30    | 25   | OL     | organic clay                   |
      | 30    | 40   | 30    | 20   | SC     | clayey sand                    |
      | 30    | 40   | 29.9  | 20   | SC     | clayey sand with organic fines |

  Scenario Outline: The name, at 15 and 30 % of sand and gravel and on a tie between them
    Given a sample with
      | gravel | <gravel> |
      | fines  | <fines>  |
      | Cu     | 10       |
      | Cc     | 2        |
      | LL     | <LL>     |
      | PI     | <PI>     |
    When it is classified by uscs
    Then the group name is <name>

    Examples:
      | gravel | fines | LL | PI  | name                             |
      | 0      | 85.1  | 40 | 20  | lean clay                        |
      | 0      | 85    | 40 | 20  | lean clay with sand              |
      | 0      | 70.1  | 40 | 20  | lean clay with sand              |
      | 0      | 70    | 40 | 20  | sandy lean clay                  |
      | 10     | 80    | 40 | 20  | lean clay with sand              |
      | 10.1   | 80    | 40 | 20  | lean clay with gravel            |
      | 20     | 60    | 40 | 20  | sandy lean clay with gravel      |
      | 20.1   | 60    | 40 | 20  | gravelly lean clay with sand     |
      | 15     | 60    | 40 | 20  | sandy lean clay with gravel      |
      | 14.9   | 60    | 40 | 20  | sandy lean clay                  |
      | 25     | 60    | 40 | 20  | gravelly lean clay with sand     |
      | 25.1   | 60    | 40 | 20  | gravelly lean clay               |
      | 35     | 30    | 40 | 20  | clayey sand with gravel          |
      | 35.1   | 30    | 40 | 20  | clayey gravel with sand          |
      | 10     | 8     | 22 | 7.1 | well-graded sand with clay       |
      | 10     | 8     | 22 | 7   | well-graded sand with silty clay |
