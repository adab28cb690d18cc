"""The order of the report, from its title page to its references."""

import itertools
import zipfile
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from operator import attrgetter
from pathlib import Path

import docx
from docx.opc.exceptions import OpcError

from moorbook.functions.quantity import unit_text
from moorbook.report import markup, phrases
from moorbook.report.reported_book import ReportedBook
from moorbook.report.section_writer import SectionWriter
from moorbook.report.sections import Section, sections_of
from moorbook.report.table_fitting import Box, without_blank_columns
from moorbook.report.word import WordWriter
from moorbook.report.worst_cases import WorstCase
from moorbook.templates.outline import Listing, Note, SheetOutline
from moorbook.templates.summary import PROJECT
from moorbook.text import BLANK, Text, few
from moorbook.version import __version__

_MOST_ON_TITLE_PAGE = 10


class Document:
    def __init__(self, workbook: ReportedBook, verdicts: Sequence[WorstCase], styles: Path | None) -> None:
        self._workbook, self._verdicts, self._language = workbook, verdicts, workbook.language
        self._failing = [verdict for verdict in verdicts if verdict.failing]
        self._writer = WordWriter(workbook.language, styles)
        self._sections = SectionWriter(workbook, self._writer, verdicts)
        sheets = workbook.outline.sheets
        self._title = next((sheet for sheet in sheets if sheet.key == "summary"), sheets[0]).title
        self._project = {name: workbook.words(workbook.outline.project.get(name)) for name in PROJECT}
        self._project["project_date"] = workbook.date(workbook.outline.project.get("project_date"))
        self._warnings, self._own_cells = _warnings(workbook), _own_cells(sheets)

    def compose(self) -> bytes:
        workbook, language = self._workbook, self._language
        sheets = [sheet for sheet in workbook.outline.sheets if sheet.key != "chart_data"]
        sections = [each for sheet in sheets for each in sections_of(sheet, workbook.charts)]
        bill = [each for each in sections if each.is_bill]
        data = [each for each in sections if each.is_data and not each.is_bill]
        rest = [each for each in sections if not (each.is_data or each.is_bill)]
        of_summary = [each for each in rest if each.sheet.key == "summary"]
        self._title_page()
        self._writer.contents(phrases.CONTENTS)
        self._summary([each for each in of_summary if each.tables or each.charts])
        self._data([each for each in of_summary if not (each.tables or each.charts)], data)
        for sheet, own in _by_sheet(rest):
            if sheet.key != "summary":
                self._chapter(sheet, own)
        if bill:
            self._writer.heading(1, phrases.BILL)
            for sheet, own in _by_sheet(bill):
                if len(own) < len(bill):
                    self._writer.heading(2, self._sheet_title(sheet))
                for section in own:
                    self._sections.write(section, with_working=False)
        self._references()
        project, revision = self._project["project_name"], self._project["project_revision"]
        now = datetime.now(UTC).replace(microsecond=0)
        return self._writer.finish(
            " – ".join(filter(None, (project, phrases.TITLE[language], revision and f"Rev. {revision}"))),
            f"{workbook.name} · SHA-256 {workbook.checksum[:12]}… · moorbook {__version__}",
            title=f"{phrases.TITLE[language]}: {project or self._title}",
            author=self._project["project_designer"],
            last_modified_by="",
            comments=f"moorbook {__version__}; SHA-256 {workbook.checksum}",
            created=now,
            modified=now,
        )

    def _title_page(self) -> None:
        writer, language = self._writer, self._language
        writer.paragraph("Title", phrases.TITLE)
        writer.paragraph("Subtitle", self._title)
        writer.form([(quantity.label[language], self._project[name]) for name, quantity in PROJECT.items()])
        self._overall()
        for verdict in self._failing[:_MOST_ON_TITLE_PAGE]:
            case = f" ({verdict.case})" if verdict.case and verdict.cases > 1 else ""
            ratio = phrases.UTILISED.format(ratio=verdict.utilisation) if verdict.utilisation else ""
            place = f"{verdict.sheet} – {verdict.label}{case}"
            writer.bullet("•", place, ratio, _tally(verdict))
        if len(self._failing) > _MOST_ON_TITLE_PAGE:
            more = sum(verdict.failing for verdict in self._failing[_MOST_ON_TITLE_PAGE:])
            writer.paragraph("Report Text", phrases.MORE.format(count=more))
        if self._warnings:
            writer.paragraph("Report Text", phrases.WARNING_COUNT.format(count=len(self._warnings)))
        if count := sum(map(len, self._own_cells.values())):
            writer.paragraph("Report Text", phrases.OWN_COUNT.format(count=count))
        writer.paragraph("Report Signature", phrases.SIGNATURE)
        made_from = phrases.MADE_FROM.format(version=__version__, name=self._workbook.name)
        writer.paragraph("Report Note", made_from)
        writer.paragraph("Report Note", f"SHA-256: {self._workbook.checksum}")

    def _overall(self) -> None:
        calculation = self._workbook.calculation
        verdict, checks = calculation.verdict, calculation.checks
        text = phrases.OVERALL[verdict].format(count=len(checks), failing=sum(c.fails for c in checks))
        lead = self._writer.verdict(text, verdict.passed) if checks or not verdict.passed else text
        self._writer.paragraph("Report Lead", lead)
        for line in few([fault.text for fault in calculation.missing]):
            self._writer.bullet("•", line)

    def _summary(self, sections: Sequence[Section]) -> None:
        writer = self._writer
        writer.heading(1, phrases.SUMMARY, new_page=True)
        self._overall()
        if any(verdict.cases > 1 for verdict in self._verdicts):
            writer.paragraph("Report Text", phrases.HOW_COUNTED)
        passing = [verdict for verdict in self._verdicts if not verdict.failing]
        titles = [text[self._language] for text in phrases.COLUMNS]
        head = [*map(Box, titles[:3]), *(Box(title, "center") for title in titles[3:])]
        for caption, verdicts in ((phrases.FAILING, self._failing), (phrases.PASSING, passing)):
            if verdicts:
                body = list(map(self._summary_row, verdicts))
                top, *body = without_blank_columns(head, body, among=range(len(head)))
                writer.table([top], body, caption, repeated=2, stretch=True)
        if self._warnings:
            writer.heading(2, phrases.WARNINGS)
            for warning in self._warnings:
                writer.bullet("•", *markup.prose_runs(warning))
        if self._own_cells:
            writer.heading(2, phrases.OWN)
            writer.paragraph("Report Text", phrases.OWN_EXPLAINED)
            for place, cells in self._own_cells.items():
                writer.bullet("†", f"{place} ({', '.join(cells)})")
        for section in sections:
            writer.heading(2, section.title)
            self._sections.write(section)

    def _summary_row(self, verdict: WorstCase) -> list[Box]:
        language = self._language
        case = verdict.case + _tally(verdict)[language] if verdict.cases > 1 else ""
        demand = capacity = unit = ""
        if verdict.demand and verdict.capacity:
            demand, capacity = verdict.demand.figure(language), verdict.capacity.figure(language)
            unit = verdict.demand.quantity.unit
        return [
            *map(Box, (verdict.label, verdict.sheet, case)),
            Box(demand, "right"),
            Box(capacity, "right"),
            Box(unit_text(unit)[language], "center"),
            Box(verdict.utilisation, "right"),
            Box(verdict.word[language], "center", passed=not verdict.failing),
        ]

    def _data(self, notes: Sequence[Section], sections: Sequence[Section]) -> None:
        writer = self._writer
        writer.heading(1, phrases.DATA)
        for section in notes:
            for note in section.notes:
                writer.paragraph("Report Text", note.text)
        of_checks = phrases.HOW_CHECKS_READ + " " if self._verdicts else ""
        writer.paragraph("Report Text", of_checks, phrases.HOW_TO_READ)
        if others := self._workbook.outline.other_sheets:
            writer.paragraph("Report Text", phrases.OTHER_SHEETS.format(names=", ".join(others)))
        for sheet, own in _by_sheet(sections):
            writer.heading(2, self._sheet_title(sheet))
            for section in own:
                self._sections.write(section)

    def _chapter(self, sheet: SheetOutline, sections: Sequence[Section]) -> None:
        self._writer.heading(1, self._sheet_title(sheet))
        self._sections.introduce(sheet)
        for section in sections:
            if section.title and len(sections) > 1:
                self._writer.heading(2, section.title)
            self._sections.write(section)

    def _references(self) -> None:
        if sources := self._sections.formulas.sources:
            self._writer.heading(1, phrases.REFERENCES)
            for source, number in sources.items():
                self._writer.bullet(f"[{number}]", source.text + ".")

    def _sheet_title(self, sheet: SheetOutline) -> str:
        """Copies of a sheet share its title, and are told apart by their tabs."""
        titles = [each.title for each in self._workbook.outline.sheets if each.key != "summary"]
        return f"{sheet.title} – {sheet.name}" if titles.count(sheet.title) > 1 else sheet.title or sheet.name


def is_untouched_report(path: Path) -> bool:
    """Word and LibreOffice both move the time of modification when they save."""
    try:
        properties = docx.Document(str(path)).core_properties
    except (OpcError, KeyError, ValueError, SyntaxError, zipfile.BadZipFile):
        return False
    return bool(properties.comments.startswith("moorbook") and properties.created == properties.modified)


def _tally(verdict: WorstCase) -> Text:
    """How many of the checks that are counted one line stands for."""
    phrase = phrases.FAILING_CASES if verdict.failing else phrases.CASES
    return phrase.format(failing=verdict.failing, count=verdict.cases) if verdict.cases > 1 else BLANK


def _by_sheet(sections: Sequence[Section]) -> Iterator[tuple[SheetOutline, list[Section]]]:
    for sheet, own in itertools.groupby(sections, attrgetter("sheet")):
        yield sheet, list(own)


def _warnings(workbook: ReportedBook) -> list[str]:
    """One that several sheets share is given once."""
    sheets: dict[str, dict[str, None]] = {}
    for sheet in workbook.outline.sheets:
        for block in sheet.blocks:
            if isinstance(block, Note) and block.is_warning:
                sheets.setdefault(workbook.note(sheet.name, block), {})[sheet.name] = None
    return [f"{text} ({', '.join(names)})" for text, names in sheets.items()]


def _own_cells(sheets: Sequence[SheetOutline]) -> dict[str, list[str]]:
    """The cells that the designer has changed, by their sheet and label."""
    places: dict[str, list[str]] = {}
    for sheet in sheets:
        for table in sheet.tables:
            lines = [(item.label, item.entries) for item in table.items]
            if isinstance(table, Listing):
                lines = [] if table.is_auxiliary else lines + table.footers
            for label, entries in lines:
                if cells := [entry.cell for entry in entries if entry.is_users]:
                    places.setdefault(f"{sheet.name} – {label}", []).extend(cells)
    return places
