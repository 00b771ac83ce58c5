Feature: IS 1498
  A soil on a dividing line takes both symbols. The A-line is at 10.95 for a liquid limit of 35, and 14.6 for 40.

  Scenario Outline: Three bands of compressibility
    Given a sample with
      | gravel | 0    |
      | fines  | 90   |
      | LL     | <LL> |
      | PI     | <PI> |
    When it is classified by is1498
    Then the IS 1498 symbol is <symbol>

    Examples:
      | LL   | PI | symbol |
      | 34.9 | 20 | CL     |
      | 35   | 20 | CL-CI  |
      | 35.1 | 20 | CI     |
      | 49.9 | 30 | CI     |
      | 50   | 30 | CI-CH  |
      | 50.1 | 30 | CH     |
      | 30   | 5  | ML     |
      | 35   | 5  | ML-MI  |
      | 45   | 10 | MI     |
      | 50   | 10 | MI-MH  |
      | 60   | 10 | MH     |
      |      | NP | ML     |

  Scenario Outline: On and about the A-line
    Given a sample with
      | gravel | 0    |
      | fines  | 90   |
      | LL     | <LL> |
      | PI     | <PI> |
    When it is classified by is1498
    Then the IS 1498 symbol is <symbol>

    Examples:
      | LL  | PI    | symbol      |
      | 40  | 14.7  | CI          |
      | 40  | 14.6  | CI-MI       |
      | 40  | 14.5  | MI          |
      | 120 | 73    | CH-MH       |
      | 22  | 7.1   | CL          |
      | 22  | 7     | CL-ML       |
      | 22  | 4     | CL-ML       |
      | 22  | 3.9   | ML          |
      | 35  | 10.95 | CL-CI-ML-MI |

  Scenario Outline: Organic soil
    Given a sample with
      | gravel                  | 0       |
      | fines                   | <fines> |
      | LL                      | <LL>    |
      | oven-dried liquid limit | <dried> |
      | PI                      | <PI>    |
    When it is classified by is1498
    Then the IS 1498 symbol is <symbol>

    Examples:
      | fines | LL | dried | PI | symbol |
      | 90    | 30 | 20    | 5  | OL     |
      | 90    | 40 | 29.9  | 10 | OI     |
      | 90    | 40 | 30    | 10 | MI     |
      | 90    | 60 | 40    | 20 | OH     |

  Scenario Outline: Cu must be over its limit, where ASTM D2487 lets it be on it
    Given a sample with
      | gravel | <gravel> |
      | fines  | <fines>  |
      | Cu     | <Cu>     |
      | Cc     | <Cc>     |
    When it is classified by is1498
    Then the IS 1498 symbol is <symbol>

    Examples:
      | gravel | fines | Cu  | Cc  | symbol |
      | 70     | 2     | 4.1 | 2   | GW     |
      | 70     | 2     | 4   | 2   | GP     |
      | 70     | 2     | 10  | 1   | GW     |
      | 70     | 2     | 10  | 0.9 | GP     |
      | 70     | 2     | 10  | 3   | GW     |
      | 70     | 2     | 10  | 3.1 | GP     |
      | 10     | 2     | 6.1 | 2   | SW     |
      | 10     | 2     | 6   | 2   | SP     |
      | 10     | 2     | 10  | 1   | SW     |
      | 10     | 2     | 10  | 0.9 | SP     |
      | 10     | 2     | 10  | 3   | SW     |
      | 10     | 2     | 10  | 3.1 | SP     |
      | 49     | 2     | 10  | 2   | GW-SW  |
      | 49.1   | 2     | 10  | 2   | GW     |
      | 48.9   | 2     | 10  | 2   | SW     |

  Scenario Outline: The amount of fines
    Given a sample with
      | gravel | <gravel> |
      | fines  | <fines>  |
      | Cu     | 10       |
      | Cc     | 2        |
      | LL     | <LL>     |
      | PI     | <PI>     |
    When it is classified by is1498
    Then the IS 1498 symbol is <symbol>

    Examples:
      | gravel | fines | LL | PI | symbol |
      | 70     | 4.9   | 40 | 20 | GW     |
      | 70     | 5     | 40 | 20 | GW-GC  |
      | 70     | 12    | 40 | 20 | GW-GC  |
      | 70     | 12.1  | 40 | 20 | GC     |
      | 10     | 4.9   | 40 | 20 | SW     |
      | 10     | 5     | 40 | 20 | SW-SC  |
      | 10     | 12    | 40 | 20 | SW-SC  |
      | 10     | 12.1  | 40 | 20 | SC     |
      | 10     | 49.9  | 30 | 15 | SC     |
      | 10     | 50    | 30 | 15 | SC-CL  |
      | 10     | 50    | 30 | 3  | SM-ML  |
      | 10     | 50.1  | 30 | 15 | CL     |
      | 35     | 30    | 30 | 3  | GM-SM  |
      | 35     | 30    | 30 | 15 | GC-SC  |

  Scenario Outline: The kind of fines. With few of them, a doubt goes to the non-plastic symbol
    Given a sample with
      | gravel | <gravel> |
      | fines  | <fines>  |
      | Cu     | 10       |
      | Cc     | 2        |
      | LL     | <LL>     |
      | PI     | <PI>     |
    When it is classified by is1498
    Then the IS 1498 symbol is <symbol>

    Examples:
      | gravel | fines | LL | PI   | symbol |
      | 70     | 10    | 22 | 6    | GW-GM  |
      | 70     | 10    | 22 | 7    | GW-GM  |
      | 70     | 10    | 22 | 7.1  | GW-GC  |
      | 70     | 10    | 40 | 14.6 | GW-GM  |
      | 60     | 20    | 22 | 3.9  | GM     |
      | 60     | 20    | 22 | 4    | GM-GC  |
      | 10     | 20    | 22 | 7    | SM-SC  |
      | 10     | 20    | 22 | 7.1  | SC     |
      | 10     | 20    | 40 | 14.6 | SM-SC  |

  Scenario: Peat is known by sight
    Given peat is yes
    When it is classified by is1498
    Then the IS 1498 symbol is Pt
    And the notes say "unverified"

  Scenario: A silty or clayey sand needs its limits
    Given a sample with
      | gravel | 10 |
      | fines  | 30 |
    When it is classified by is1498
    Then the IS 1498 symbol may be SM, SC or SM-SC
    And it asks only for "Atterberg limits"
