Feature: Classification cases from the course texts

  # Printed for soil D: index 23. The formula gives (86 - 35)(0.275) + 0.01 (71)(18) = 26.8.
  # Soil C is printed twice, with 77 % and with 63 % fines.
  Scenario Outline: Classification and compaction practical, question 1
    Given a sample with
      | No. 4            | <no4>   |
      | No. 10           | <no10>  |
      | No. 20           | <no20>  |
      | No. 40           | <no40>  |
      | No. 60           | <no60>  |
      | No. 100          | <no100> |
      | No. 200          | <no200> |
      | passing_0.01mm   | <um10>  |
      | passing_0.002mm  | <um2>   |
      | liquid limit     | <LL>    |
      | plasticity index | <PI>    |
    When it is classified
    Then the status is classified
    And the AASHTO group is <group>
    And the group index is <index>
    And the USCS symbol is <symbol>
    And the explanation says "<reason>"

    Examples:
      | soil | no4 | no10 | no20 | no40 | no60 | no100 | no200 | um10 | um2 | LL | PI | group | index | symbol | reason                                 |
      | A    | 94  | 63   | 21   | 10   | 7    | 5     | 3     |      |     |    | NP | A-1-b | 0     | SP     | Cu is 4.43, under 6                    |
      | B    | 98  | 86   | 64   | 54   | 42   | 37    | 6     |      |     |    | NP | A-3   | 0     | SP-SM  | Cc is 0.31, under 1                    |
      | C    | 100 | 100  | 98   | 93   | 88   | 83    | 77    | 65   | 60  | 63 | 25 | A-7-5 | 23    | MH     | at most the A-7 dividing line (33)     |
      | C    | 100 | 100  | 98   | 93   | 88   | 83    | 63    | 65   | 60  | 63 | 25 | A-7-5 | 16    | MH     | 65 % at 0.01 mm, but 63 % at 0.075 mm  |
      | D    | 100 | 100  | 100  | 99   | 95   | 90    | 86    | 42   | 47  | 55 | 28 | A-7-6 | 27    | CH     | 47 % at 0.002 mm, but 42 % at 0.01 mm  |
      | E    | 100 | 100  | 100  | 94   | 82   | 66    | 45    | 26   | 21  | 36 | 22 | A-6   | 5     | SC     | plasticity index is 22, over 10        |

  Scenario Outline: Classification and compaction practical, question 1: the coefficients of the two sands
    Given a sample with
      | No. 4   | <no4>   |
      | No. 10  | <no10>  |
      | No. 20  | <no20>  |
      | No. 40  | <no40>  |
      | No. 60  | <no60>  |
      | No. 100 | <no100> |
      | No. 200 | <no200> |
    When it is classified
    Then the Cu is <Cu>
    And the Cc is <Cc>

    Examples:
      | no4 | no10 | no20 | no40 | no60 | no100 | no200 | Cu   | Cc   |
      | 94  | 63   | 21   | 10   | 7    | 5     | 3     | 4.43 | 1.30 |
      | 98  | 86   | 64   | 54   | 42   | 37    | 6     | 7.85 | 0.31 |

  # Printed: 9.8 becomes 9. It goes to the nearest whole number.
  Scenario: Classification and compaction practical: a group index of 9.8 is 10
    Given a sample with
      | No. 200          | 55 |
      | liquid limit     | 38 |
      | plasticity index | 25 |
    When it is classified by aashto
    Then the group index is 10
    And the explanation says "= 9.8, rounded to 10"

  # Printed indices: 45 for sample 1, 29 for sample 6 (from unrounded inputs), and 11 for sample 10.
  Scenario Outline: Highway engineering tutorial, problem 15-1
    Given a sample with
      | No. 10           | <no10>  |
      | No. 40           | <no40>  |
      | No. 200          | <no200> |
      | liquid limit     | <LL>    |
      | plasticity index | <PI>    |
    When it is classified by aashto
    Then the AASHTO group is <group>
    And the group index is <index>
    And the explanation says "<reason>"

    Examples:
      | sample | no10 | no40 | no200 | LL   | PI   | group | index | reason                                |
      | 1      | 100  | 97.5 | 65.1  | 65.5 | 45.0 | A-7-6 | 27    | liquid limit 65.5 to 66               |
      | 2      | 100  | 73.1 | 5.4   | 20.1 | NP   | A-3   | 0     | passing No. 40 is 73 %, at least 51 % |
      | 3      | 100  | 46.2 | 20.8  | 16.9 | NP   | A-1-b | 0     | passing No. 200 is 21 %, at most 25 % |
      | 4      | 77.2 | 37.1 | 28.2  | 33.1 | 6.8  | A-2-4 | 0     | plasticity index is 7, at most 10     |
      | 5      | 100  | 100  | 58.2  | 60.2 | 21.7 | A-7-5 | 12    | at most the A-7 dividing line (30)    |
      | 6      | 100  | 100  | 83.7  | 54.2 | 33.6 | A-7-6 | 30    | = 29.79, rounded to 30                |
      | 7      | 100  | 56.3 | 19.1  | 24.8 | 12.6 | A-2-6 | 0     | 0.01 (19 - 15)(13 - 10) = 0.12        |
      | 8      | 100  | 96.3 | 75.6  | 33.7 | 8.9  | A-4   | 6     | liquid limit is 34, at most 40        |
      | 9      | 100  | 100  | 53.1  | 50.6 | 8.6  | A-5   | 4     | liquid limit is 51, at least 41       |
      | 10     | 100  | 100  | 95.0  | 30.3 | 11.3 | A-6   | 10    | plasticity index is 11, at least 11   |
      | 11     | 100  | 73.7 | 36.3  | 38.7 | 12.7 | A-6   | 1     | passing No. 200 is 36 %, at least 36 % |
      | 12     | 37.1 | 21.1 | 8.6   | 12.3 | NP   | A-1-a | 0     | passing No. 10 is 37 %, at most 50 %  |

  # Printed: "SM or SC" for samples 4, 7 and 11, and "OH or MH" for 5 and 9. The limits decide them.
  Scenario Outline: Highway engineering tutorial, problem 15-2
    Given a sample with
      | passing_9.5mm    | <mm9>   |
      | No. 4            | <no4>   |
      | No. 10           | <no10>  |
      | No. 40           | <no40>  |
      | No. 200          | <no200> |
      | liquid limit     | <LL>    |
      | plasticity index | <PI>    |
    When it is classified by uscs
    Then the USCS symbol is <symbol>
    And the group name is <name>
    And the explanation says "<reason>"

    Examples:
      | sample | mm9 | no4  | no10 | no40 | no200 | LL   | PI   | symbol | name               | reason                       |
      | 1      |     |      | 100  | 97.5 | 65.1  | 65.5 | 45.0 | CH     | sandy fat clay     | at least the A-line (33.22)  |
      | 3      |     |      | 100  | 46.2 | 20.8  | 16.9 | NP   | SM     | silty sand         | plasticity index is NP       |
      | 4      | 100 | 86.2 | 77.2 | 37.1 | 28.2  | 33.1 | 6.8  | SM     | silty sand         | under the A-line (9.56)      |
      | 5      |     |      | 100  | 100  | 58.2  | 60.2 | 21.7 | MH     | sandy elastic silt | Assumed: inorganic           |
      | 6      |     |      | 100  | 100  | 83.7  | 54.2 | 33.6 | CH     | fat clay with sand | at least the A-line (24.97)  |
      | 7      |     |      | 100  | 56.3 | 19.1  | 24.8 | 12.6 | SC     | clayey sand        | plasticity index is 12.6     |
      | 8      |     |      | 100  | 96.3 | 75.6  | 33.7 | 8.9  | ML     | silt with sand     | under the A-line (10)        |
      | 9      |     |      | 100  | 100  | 53.1  | 50.6 | 8.6  | MH     | sandy elastic silt | Assumed: inorganic           |
      | 10     |     |      | 100  | 100  | 95.0  | 30.3 | 11.3 | CL     | lean clay          | plasticity index is 11.3     |
      | 11     |     |      | 100  | 73.7 | 36.3  | 38.7 | 12.7 | SM     | silty sand         | under the A-line (13.65)     |

  # Printed: SP. With 5.4 % fines it takes a dual symbol.
  Scenario: Highway engineering tutorial, problem 15-2, sample 2
    Given a sample with
      | No. 10           | 100  |
      | No. 40           | 73.1 |
      | No. 200          | 5.4  |
      | liquid limit     | 20.1 |
      | plasticity index | NP   |
      | D60              | 0.3  |
      | D30              | 0.17 |
      | D10              | 0.03 |
    When it is classified by uscs
    Then the USCS symbol is SP-SM
    And the explanation says "Cc is 3.21, over 3"
    And the notes say "The given D10 (0.03 mm) disagrees with the grading curve"

  # Printed: GW. With 8.6 % fines it takes a dual symbol.
  Scenario: Highway engineering tutorial, problem 15-2, sample 12
    Given a sample with
      | passing_25mm     | 100  |
      | passing_12.5mm   | 80.6 |
      | No. 4            | 49   |
      | No. 10           | 37.1 |
      | No. 40           | 21.1 |
      | No. 200          | 8.6  |
      | liquid limit     | 12.3 |
      | plasticity index | NP   |
      | Cu               | 5    |
      | Cc               | 2    |
    When it is classified by uscs
    Then the USCS symbol is GW-GM
    And the group name is well-graded gravel with silt and sand
    And the notes say "The given Cu (5) disagrees"
