Feature: Impossible and doubtful data

  Scenario Outline: An impossible sample is invalid, with the cause
    Given a sample with
      | No. 4            | <no4>   |
      | No. 40           | <no40>  |
      | No. 200          | <no200> |
      | liquid limit     | <LL>    |
      | plasticity index | <PI>    |
    When it is classified
    Then the status is invalid
    And the AASHTO group is undetermined
    And the notes say "<cause>"

    Examples:
      | no4 | no40 | no200 | LL | PI | cause                                                             |
      | 101 | 80   | 60    | 40 | 20 | passing No. 4 101 % is impossible                                 |
      | 100 | 80   | -1    | 40 | 20 | passing No. 200 -1 % is impossible                                |
      | 100 | 58.9 | 60    | 40 | 20 | more passes a finer sieve: 60 % at 0.075 mm, but 58.9 % at 0.425  |
      | 100 | 80   | 60    | 40 | 41 | plasticity index 41 is over the liquid limit of 40                |
      | 100 | 80   | 60    | NP | 12 | plasticity index 12 with no liquid limit                          |
      | 100 | 80   | 60    | 4O | 20 | is not a number or NP                                             |
      | 100 | 80   | NP    | 40 | 20 | is not a number                                                   |

  Scenario: The three fractions must make the whole
    Given a sample with
      | gravel | 20 |
      | sand   | 40 |
      | fines  | 30 |
    When it is classified
    Then the status is invalid
    And the notes say "add up to 90 %"

  Scenario Outline: A doubtful sample is classified, with a note
    Given a sample with
      | No. 4            | 100    |
      | No. 40           | <no40> |
      | No. 200          | 60     |
      | liquid limit     | <LL>   |
      | plastic limit    | <PL>   |
      | plasticity index | <PI>   |
    When it is classified
    Then the USCS symbol is <symbol>
    And the notes say "<note>"

    Examples:
      | no40 | LL | PL | PI | symbol | note                                     |
      | 59   | 40 | 20 |    | CL     | more passes a finer sieve                |
      | 80   | 40 | 10 |    | CL     | U-line                                   |
      | 80   | 15 | 10 |    | CL-ML  | U-line                                   |
      | 80   | 40 | 20 | 10 | ML     | The given plasticity index (10) disagrees |
      | 80   | 40 | NP | 20 | CL     | The plastic limit says non-plastic       |
      | 80   | 40 | 0  |    | ML     | A limit of 0 is read as non-plastic      |

  Scenario: A sound sample has no doubts raised
    Given a sample with
      | No. 4            | 100 |
      | No. 200          | 60  |
      | liquid limit     | 38  |
      | plastic limit    | 11  |
      | plasticity index | 27  |
    When it is classified
    Then the USCS symbol is CL
    And the explanation does not say "Note"

  Scenario: Limits typed as fractions are not classified
    Given a sample with
      | fines         | 65   |
      | liquid limit  | 0.55 |
      | plastic limit | 0.21 |
    When it is classified
    Then the status is invalid
    And the notes say "give the limits as percentages"

  Scenario: A grading that may be in fractions gets a note
    Given a sample with
      | No. 4         | 1    |
      | No. 200       | 0.65 |
      | liquid limit  | 55   |
      | plastic limit | 21   |
    When it is classified
    Then the notes say "not in fractions of 1"

  Scenario: A spreadsheet's subtraction of an empty plastic limit is not a plasticity index
    Given a sample with
      | fines            | 62 |
      | liquid limit     | 55 |
      | plastic limit    | 0  |
      | plasticity index | 55 |
    When it is classified
    Then the status is invalid
    And the notes say "give the plastic limit, or NP"
