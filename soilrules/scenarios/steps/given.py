"""Steps that state facts."""

from pytest_bdd import given, parsers

from soilrules.scenarios.case import Case


@given(parsers.re(r"(?:a sample|a field test|a soil|these facts)(?: with)?:?"))
def facts_in_a_table(soil_case: Case, datatable: list[list[str]]) -> None:
    """Each row is a fact and its value. An empty value is not tested."""
    soil_case.expect(len(datatable[0]) == 2, "the table needs two columns: a fact and its value")
    soil_case.facts += [(name, value) for name, value in datatable]


@given(parsers.re(r"(?:the )?(?P<name>[^\"]+?) is (?P<value>.*)"))
def one_fact(soil_case: Case, name: str, value: str) -> None:
    """A fact, under any name that a column could have."""
    soil_case.facts.append((name, value))
