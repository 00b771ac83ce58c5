"""Which tests are superseded by a retest."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from soilrules.jobs.acceptance.judge import Judgement
from soilrules.jobs.cells import name_key


def with_retests(tests: Sequence[Judgement]) -> list[Judgement]:
    """Mark each test that a retest names. A retest that names no lot joins the lot of the test that it replaces.

    A retest that cannot be tied to one test supersedes nothing, and says why.
    """
    rows: dict[str, list[int]] = defaultdict(list)
    for row, test in enumerate(tests):
        rows[name_key(test.name)].append(row)
    marked = list(tests)
    replaces: dict[int, int] = {}
    problems: dict[int, str] = {}
    for row, test in enumerate(tests):
        if not test.retest_of:
            continue
        named = [each for each in rows.get(name_key(test.retest_of), ()) if each != row]
        # A retest that keeps the name replaces the last test that had it.
        if name_key(test.retest_of) == name_key(test.name):
            named = [each for each in named if each < row][-1:]
        if len(named) != 1:
            problems[row] = f'{"more than one" if named else "no other"} test is named "{test.retest_of}"'
        elif _chain(named[0], replaces)[-1] == row:
            problems[row] = f"{test.retest_of} is itself a retest of this one"
        else:
            replaces[row] = named[0]
    for row in sorted(replaces, key=lambda each: len(_chain(each, replaces))):
        test, old = marked[row], marked[replaces[row]]
        if test.lot and old.lot and test.lot != old.lot:
            problems[row] = f"{old.name} is in lot {old.lot}"
            continue
        marked[row] = replace(test, lot=test.lot or old.lot)
        name = test.name or f"row {row + 1}"
        marked[replaces[row]] = replace(old, superseded_by=name, findings=(f"superseded by {name}", *old.findings))
    for row, problem in problems.items():
        marked[row] = replace(marked[row], findings=(*marked[row].findings, f"it supersedes nothing, as {problem}"))
    return marked


def _chain(row: int, replaces: dict[int, int]) -> list[int]:
    """A test, and each earlier one that it stands in for."""
    chain = [row]
    while chain[-1] in replaces:
        chain.append(replaces[chain[-1]])
    return chain
