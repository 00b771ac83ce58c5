"""Records and rulebooks of format 1, which every later version must open.

Never edit or remake the files in format_1/. If a change fails these tests, it would fail users' records too:
a rulebook or a fact that the code newly asks for must be optional.
"""

from pathlib import Path

import pytest

import soilrules
from soilrules.audit.verify import read_record, verify

FOLDER = Path(__file__).parent / "format_1"


@pytest.mark.parametrize("engine", ["", "plain"])
@pytest.mark.parametrize("name", ["classes.json", "verdicts.json"])
def test_a_record_verifies_under_either_matcher(name, engine, monkeypatch):
    monkeypatch.setenv("SOILRULES_ENGINE", engine)
    found = verify(read_record((FOLDER / name).read_text(encoding="utf-8"), name))
    assert (found.disagreements, len(found.basis.samples)) == ((), 4)


def test_a_classification_keeps_its_meaning():
    rules = soilrules.load_rules(FOLDER)
    clay = soilrules.classify(passing_no200=65, LL=45, PL=21, systems="fill", rules=rules).fill
    # The index is 30 x 0.225 + 0.01 x 50 x 14 = 13.75.
    assert (str(clay), clay.advice) == ("lean clay (14)", "Roll it with a sheepsfoot")
    sand = {"passing_no40": 45, "passing_no200": 14.5, "PI": "NP"}
    classes = [soilrules.classify(sand, pit=pit, systems="fill", rules=rules).fill for pit in ("", "south")]
    assert list(map(str, classes)) == ["select (300)", "other (200)"]


@pytest.mark.parametrize(("dry", "maximum", "verdict"), [(96, 100, "pass"), (95.9, 100, "fail"), (96, 99, "suspect")])
def test_a_specification_keeps_its_meaning(dry, maximum, verdict):
    test = {"dry_density": f"{dry} pcf", "max_dry_density": f"{maximum} pcf", "water_content": 12}
    assert soilrules.accept(FOLDER / "county.yaml", test).verdict == verdict
