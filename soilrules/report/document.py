"""The report: one HTML file that needs nothing else."""

import datetime
from collections.abc import Iterable, Mapping

from soilrules.engine.matchers import matcher_in_use
from soilrules.errors import InputError
from soilrules.jobs.project import Project
from soilrules.report.attention import Item, attention
from soilrules.report.chart_kinds import ChartKind
from soilrules.report.charts.catalogue import Entry, charts_of
from soilrules.report.listings import listings_of
from soilrules.report.markup import Picture, environment
from soilrules.report.sheets import Drawn, sheet_makers
from soilrules.rulebook.model import Rulebook
from soilrules.wording import listed

# Past these a report is too long to print, and takes minutes to draw.
MOST_SHEETS = 2000
MOST_CHARTED_SHEETS = 400
_MOST_CURVES = 12


def details_from(pairs: Iterable[str]) -> dict[str, str]:
    """Project details written as LABEL=TEXT."""
    details = {}
    for pair in pairs:
        label, equals, text = pair.partition("=")
        if not equals or not label.strip():
            raise InputError(f'the detail "{pair}" is not LABEL=TEXT', fix='Write it as in "Job number=24-117".')
        details[label.strip()] = text.strip()
    return details


def overview(project: Project) -> list[tuple[Entry, int]]:
    """The charts of the project as a whole, each with its number among those of its kind.

    A compaction chart is here if it brings several tests together, or if there are few. The rest are on the sheets.
    """
    entries = charts_of(project)
    curves = [each for each in entries if each.kind is ChartKind.COMPACTION]
    shown = curves if len(curves) <= 2 else [each for each in curves if each.tests > 1][:_MOST_CURVES]
    kept = (each for each in entries if each.kind is not ChartKind.COMPACTION or each in shown)
    return [(each, [other for other in entries if other.kind is each.kind].index(each) + 1) for each in kept]


def report_html(project: Project, details: Mapping[str, str], *, sheets: bool = True) -> str:
    """`details` go over those of the inputs. An empty one removes it."""
    listings, books = listings_of(project), _books_of(project)
    remarks = [Item("left out", text) for text in project.left_out]
    messages = list(project.messages)
    if sheets and project.size > MOST_SHEETS:
        sheets = False
        messages.append(f"There are no sheets, as there are over {MOST_SHEETS:,} rows.")
    elif sheets and project.size > MOST_CHARTED_SHEETS:
        messages.append(f"The sheets have no charts, as there are over {MOST_CHARTED_SHEETS} rows.")
    drawn = Drawn.FIRST if project.size <= MOST_CHARTED_SHEETS else Drawn.NONE
    makers = sheet_makers(project) if sheets else {}
    subjects = ["soil classification"] * bool(project.samples) + ["compaction"] * bool(
        project.proctors or project.tests
    )
    subject = f"{listed(subjects)} report".strip().capitalize()
    facts = _details(project, details)
    title = facts.pop("Project", subject)
    deciding = [book for book in books if book in (*project.plan.books, *(project.spec.books if project.spec else ()))]
    stamps = [f"{book.id} rev. {book.revision}, {book.files[0].sha256[:8]}" for book in deciding]
    return (
        environment()
        .get_template("report.html")
        .render(
            title=title,
            subject=subject,
            details=facts,
            tallies=[each.tally for each in listings],
            attention=attention(listings, remarks),
            charts=[Picture.of(entry.draw()) for entry, _ in overview(project)],
            listings=listings,
            linked=sheets,
            sheets=[make(drawn) for each in makers.values() for make in each],
            books=books,
            glossaries=project.plan.glossary.files,
            messages=messages,
            running_foot="  |  ".join([title[:50], *stamps[:3]]),
            engine=matcher_in_use().name(),
        )
    )


def _details(project: Project, given: Mapping[str, str]) -> dict[str, str]:
    details = {"Project": "", **project.details}
    spelt = {label.lower(): label for label in (*details, "Date")}
    details |= {spelt.get(label.lower(), label): text for label, text in given.items()}
    if project.spec and project.tests:
        spec = project.spec.books[0]
        unverified = "" if spec.verified else ". Its figures are unverified: check them against the source"
        details.setdefault(
            "Specification", f"{spec.title} ({', '.join(filter(None, (spec.source, spec.edition)))}){unverified}"
        )
    details.setdefault("Data", ", ".join(project.sources))
    details.setdefault("Date", datetime.date.today().isoformat())
    return {label: text for label, text in details.items() if text}


def _books_of(project: Project) -> list[Rulebook]:
    """Every rulebook that had a say, with the ones asked for first."""
    plans = [project.spec] * bool(project.tests) + [project.plan] * bool(project.samples)
    books = [book for plan in plans if plan for book in plan.books] + [
        book for plan in plans if plan for book in plan.order
    ]
    books += [
        book for test in project.proctors for each in (*test.point_checks, *test.checks) for book in each.plan.order
    ]
    return list({book.id: book for book in books}.values())
