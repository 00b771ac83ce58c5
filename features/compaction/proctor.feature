Feature: Checks of a Proctor test, its method, and one-point tests

  Scenario Outline: What the points say of the test
    Given Proctor points
      | water_content | dry_density (pcf) |
      | <w1>          | <d1>              |
      | <w2>          | <d2>              |
      | <w3>          | <d3>              |
      | <w4>          | <d4>              |
      | <w5>          | <d5>              |
    And the specific gravity is <gravity>
    When the curve is fitted
    Then the status is <status>
    And the notes say "<words>"

    Examples:
      | w1 | d1    | w2 | d2  | w3 | d3  | w4 | d4    | w5 | d5  | gravity | status  | words                                        |
      | 10 | 105   | 12 | 110 |    |     |    |       |    |     |         | no_peak | Too few points for a curve (2)               |
      | 10 | 105   | 12 | 110 | 14 | 105 |    |       |    |     |         | ok      | asks for at least 4                          |
      | 10 | 112   | 12 | 110 | 14 | 107 | 16 | 104   |    |     |         | no_peak | compact a drier point                        |
      | 10 | 110   | 12 | 105 | 14 | 105 | 16 | 110   |    |     |         | no_peak | no peak between the points                   |
      | 10 | 109.5 | 12 | 110 | 14 | 105 | 16 | 100   |    |     |         | ok      | Only one point is dry                        |
      | 10 | 100   | 12 | 105 | 14 | 110 | 16 | 109.5 |    |     |         | ok      | Only one point is wet                        |
      | 6  | 100   | 8  | 106 | 13 | 106 | 15 | 100   |    |     |         | ok      | 5 % apart                                    |
      | 8  | 105   | 10 | 108 | 12 | 106 | 14 | 110   | 16 | 105 |         | ok      | rise and fall more than once                 |
      | 7  | 90    | 8  | 106 | 14 | 106 | 15 | 90    |    |     |         | ok      | above the highest point                      |
      | 8  | 150   | 10 | 153 | 12 | 155 | 14 | 153   | 16 | 150 |         | ok      | A maximum of 155 pcf is outside              |
      | 48 | 66    | 50 | 68  | 52 | 70  | 54 | 68    | 56 | 66  |         | ok      | An optimum of 52 % is outside                |
      | 3  | 100   | 5  | 103 | 7  | 105 | 9  | 103   | 11 | 100 | 2.7     | ok      | Saturation at the optimum is 31              |
      | 12 | 108   | 14 | 112 | 16 | 114 | 18 | 113   | 20 | 111 | 2.7     | ok      | The point at 20 % lies beyond zero air voids |
      | 8  | 105   | 10 | 108 | 12 | 110 | 14 | 108   | 16 |     |         | ok      | The point in row 5 is left out               |
      | 8  | 105   | 10 | 108 | 12 | 1l0 | 14 | 108   | 16 | 105 |         | invalid | or pcf (row 3)                               |

  Scenario Outline: The ASTM method, and whether it needs an oversize correction
    Given Proctor points
      | water_content | dry_density (pcf) |
      | 6             | 120               |
      | 8             | 124               |
      | 10            | 124               |
      | 12            | 120               |
    And these facts
      | passing_no4   | <no4> |
      | passing_9.5mm | <mid> |
      | passing_19mm  | <top> |
    When the curve is fitted
    Then the ASTM method is <method>
    And the need for an oversize correction is <correction>

    Examples:
      | no4  | mid  | top  | method | correction |
      | 95   | 100  | 100  | A      | none       |
      | 94.9 | 100  | 100  | A      | due        |
      | 75   | 90   | 100  | A      | due        |
      | 74.9 | 95   | 100  | B      | none       |
      | 60   | 94.9 | 100  | B      | due        |
      | 60   | 75   | 100  | B      | due        |
      | 60   | 74.9 | 95   | C      | none       |
      | 50   | 60   | 94.9 | C      | due        |
      | 50   | 60   | 70   | C      | due        |
      | 50   | 60   | 69.9 | none   | refused    |

  Scenario: The peak is given as tested, and corrected for oversize beside it
    Given Proctor points
      | water_content | dry_density (pcf) |
      | 9.2           | 111               |
      | 11.2          | 115               |
      | 13.2          | 117.3             |
      | 15.2          | 115               |
      | 17.2          | 111               |
    And these facts
      | oversize                  | 27    |
      | oversize_specific_gravity | 2.697 |
      | oversize_water_content    | 2.1   |
    When the curve is fitted
    Then the maximum dry density is 117.3 pcf
    And the corrected maximum dry density is 127.8 pcf
    And the corrected optimum water content is 10.2

  Scenario Outline: One point against a family of curves
    # The peaks are 120 pcf at 12 %, 114 at 14 % and 108 at 16 %. The last curve is of the effort in the table.
    Given a family of curves
      | test   | effort   | water_content | dry_density (pcf) |
      | upper  | standard | 8             | 112               |
      | upper  |          | 10            | 117               |
      | upper  |          | 12            | 120               |
      | upper  |          | 14            | 117               |
      | upper  |          | 16            | 112               |
      | middle | standard | 10            | 106               |
      | middle |          | 12            | 111               |
      | middle |          | 14            | 114               |
      | middle |          | 16            | 111               |
      | middle |          | 18            | 106               |
      | lower  | <third>  | 12            | 100               |
      | lower  |          | 14            | 105               |
      | lower  |          | 16            | 108               |
      | lower  |          | 18            | 105               |
      | lower  |          | 20            | 100               |
    And Proctor points
      | water_content | dry_density (pcf) | effort   |
      | <water>       | <density>         | <effort> |
    When the curve is fitted
    Then the maximum dry density is <maximum>
    And the optimum water content is <optimum>
    And the explanation says "<words>"

    Examples:
      | third    | effort   | water | density | maximum      | optimum      | words                               |
      | standard |          | 12    | 111     | 114.0        | 14.0         | one point, on middle                |
      | standard |          | 12    | 115.5   | 117.0        | 13.0         | one point, between                  |
      | standard |          | 14    | 103     | 108.0        | 16.0         | one point, on lower                 |
      | standard |          | 14    | 102.9   | undetermined | undetermined | 2.1 pcf outside the curves          |
      | standard |          | 10    | 106     | undetermined | undetermined | 71 % of the optimum                 |
      | standard |          | 18    | 105     | undetermined | undetermined | so repeat the point                 |
      | standard |          | 25    | 95      | undetermined | undetermined | none is extrapolated                |
      | standard | modified | 12    | 111     | undetermined | undetermined | no curve with a peak at this effort |
      | modified |          | 12    | 111     | undetermined | undetermined | give the effort of the point        |
      | modified | standard | 12    | 115.5   | undetermined | undetermined | a family needs at least 3           |
      | modified | standard | 12    | 112     | 114.67       | 13.78        | one point, between middle and upper |
