"""The order of the report, from its title page to its references."""

import zipfile
from collections.abc import Sequence
from datetime import UTC, datetime
from pathlib import Path

import docx
from docx.opc.exceptions import OpcError

from moorbook.functions.quantity import unit_text
from moorbook.report import markup, phrases
from moorbook.report.calculations import SectionWriter
from moorbook.report.figures import Workbook
from moorbook.report.fitting import Box
from moorbook.report.sections import Section, sections_of
from moorbook.report.word import Writer
from moorbook.report.worst_cases import WorstCase
from moorbook.templates.outline import Entry, Listing, Note, Quantities, SheetOutline
from moorbook.templates.summary import PROJECT
from moorbook.text import BLANK, Text, few
from moorbook.version import __version__

_MOST_ON_TITLE_PAGE = 10


class Document:
    def __init__(self, workbook: Workbook, verdicts: Sequence[WorstCase], styles: Path | None) -> None:
        self._workbook, self._verdicts, self._language = workbook, verdicts, workbook.language
        self._failing = [verdict for verdict in verdicts if verdict.failing]
        self._writer = Writer(workbook.language, styles)
        self._sections = SectionWriter(workbook, self._writer, verdicts)
        sheets = workbook.outline.sheets
        self._title = next((sheet for sheet in sheets if sheet.key == "summary"), sheets[0]).title
        self._project = {name: workbook.words(workbook.outline.project.get(name)) for name in PROJECT}
        self._project["project_date"] = workbook.date(workbook.outline.project.get("project_date"))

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
        for sheet in workbook.outline.sheets:
            if sheet.key != "summary" and (own := [each for each in rest if each.sheet is sheet]):
                self._chapter(self._sheet_title(sheet), own)
        if bill:
            self._writer.heading(1, phrases.BILL)
            for sheet in sheets:
                own = [each for each in bill if each.sheet is sheet]
                if 0 < len(own) < len(bill):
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
        fields = [(quantity.label, self._project[name]) for name, quantity in PROJECT.items()]
        writer.form([(label[language], value) for label, value in fields])
        self._overall()
        for verdict in self._failing[:_MOST_ON_TITLE_PAGE]:
            case = f" ({verdict.case})" if verdict.case and verdict.cases > 1 else ""
            ratio = phrases.UTILISED.format(ratio=verdict.utilisation) if verdict.utilisation else ""
            place = f"{verdict.sheet} – {verdict.label}{case}"
            writer.paragraph("Report Reference", "•", markup.tab(), place, ratio, _tally(verdict))
        if len(self._failing) > _MOST_ON_TITLE_PAGE:
            more = sum(verdict.failing for verdict in self._failing[_MOST_ON_TITLE_PAGE:])
            writer.paragraph("Report Text", phrases.MORE.format(count=more))
        if warnings := self._warnings():
            writer.paragraph("Report Text", phrases.WARNING_COUNT.format(count=len(warnings)))
        if own := self._own_cells():
            writer.paragraph("Report Text", phrases.OWN_COUNT.format(count=len(own)))
        writer.paragraph("Report Signature", phrases.SIGNATURE)
        writer.paragraph(
            "Report Note", phrases.MADE_FROM.format(version=__version__, name=self._workbook.name)
        )
        writer.paragraph("Report Note", f"SHA-256: {self._workbook.checksum}")

    def _overall(self) -> None:
        calculation = self._workbook.calculation
        verdict, checks = calculation.verdict, calculation.checks
        text = phrases.OVERALL[verdict].format(count=len(checks), failing=sum(c.fails for c in checks))
        lead = self._writer.verdict(text, verdict.passed) if checks or not verdict.passed else text
        self._writer.paragraph("Report Lead", lead)
        for line in few([fault.text for fault in calculation.missing]):
            self._writer.paragraph("Report Reference", "•", markup.tab(), line)

    def _summary(self, sections: Sequence[Section]) -> None:
        writer = self._writer
        writer.heading(1, phrases.SUMMARY, new_page=True)
        self._overall()
        if any(verdict.cases > 1 for verdict in self._verdicts):
            writer.paragraph("Report Text", phrases.HOW_COUNTED)
        passing = [verdict for verdict in self._verdicts if not verdict.failing]
        head = [
            Box(text[self._language], "left" if n < 3 else "center") for n, text in enumerate(phrases.COLUMNS)
        ]
        for caption, verdicts in ((phrases.FAILING, self._failing), (phrases.PASSING, passing)):
            if verdicts:
                rows = [head, *map(self._summary_row, verdicts)]
                used = [c for c in range(len(head)) if any(row[c].text for row in rows[1:])]
                top, *body = ([row[c] for c in used] for row in rows)
                writer.table([top], body, caption, repeated=2, stretch=True)
        if warnings := self._warnings():
            writer.heading(2, phrases.WARNINGS)
            for warning in warnings:
                writer.paragraph("Report Reference", "•", markup.tab(), *markup.prose_runs(warning))
        if own := self._own_cells():
            writer.heading(2, phrases.OWN)
            writer.paragraph("Report Text", phrases.OWN_EXPLAINED)
            for place, cells in _grouped(own).items():
                writer.paragraph("Report Reference", "†", markup.tab(), f"{place} ({', '.join(cells)})")
        for section in sections:
            writer.heading(2, section.title)
            self._sections.write(section)

    def _summary_row(self, verdict: WorstCase) -> list[Box]:
        language, sides = self._language, (verdict.demand, verdict.capacity)
        case = verdict.case + _tally(verdict)[language] if verdict.cases > 1 else ""
        unit = next((side.quantity.unit for side in sides if side and side.quantity.unit), "")
        return [
            *map(Box, (verdict.label, verdict.sheet, case)),
            *(Box(side.figure(language) if side else "", "right") for side in sides),
            Box(unit_text(unit)[language], "center"),
            Box(verdict.utilisation, "right"),
            Box(verdict.word[language], "center", passed=not verdict.failing),
        ]

    def _data(self, notes: Sequence[Section], sections: Sequence[Section]) -> None:
        writer = self._writer
        writer.heading(1, phrases.DATA)
        for note in (block for section in notes for block in section.blocks if isinstance(block, Note)):
            writer.paragraph("Report Text", note.text)
        writer.paragraph(
            "Report Text", phrases.HOW_CHECKS_READ + " " if self._verdicts else "", phrases.HOW_TO_READ
        )
        if others := self._workbook.outline.other_sheets:
            writer.paragraph("Report Text", phrases.OTHER_SHEETS.format(names=", ".join(others)))
        for sheet in self._workbook.outline.sheets:
            if own := [section for section in sections if section.sheet is sheet]:
                writer.heading(2, self._sheet_title(sheet))
                for section in own:
                    self._sections.write(section)

    def _chapter(self, title: str, sections: Sequence[Section]) -> None:
        self._writer.heading(1, title)
        self._sections.introduce(sections[0].sheet)
        for section in sections:
            if section.title and len(sections) > 1:
                self._writer.heading(2, section.title)
            self._sections.write(section)

    def _references(self) -> None:
        if sources := self._sections.formulas.sources:
            self._writer.heading(1, phrases.REFERENCES)
            for source, number in sources.items():
                self._writer.paragraph("Report Reference", f"[{number}]", markup.tab(), source.text + ".")

    def _sheet_title(self, sheet: SheetOutline) -> str:
        """Copies of a sheet share its title, and are told apart by their tabs."""
        has_twin = (
            sum(each.title == sheet.title for each in self._workbook.outline.sheets if each.key != "summary")
            > 1
        )
        return f"{sheet.title} – {sheet.name}" if has_twin else sheet.title or sheet.name

    def _warnings(self) -> list[str]:
        """One that several sheets share is given once."""
        sheets: dict[str, dict[str, None]] = {}
        for sheet in self._workbook.outline.sheets:
            for block in sheet.blocks:
                if isinstance(block, Note) and block.is_warning:
                    sheets.setdefault(self._workbook.note(sheet.name, block), {})[sheet.name] = None
        return [f"{text} ({', '.join(names)})" for text, names in sheets.items()]

    def _own_cells(self) -> list[tuple[str, Entry]]:
        return [
            (f"{sheet.name} – {label}", entry)
            for sheet in self._workbook.outline.sheets
            for block in sheet.blocks
            if isinstance(block, Quantities) or (isinstance(block, Listing) and not block.is_auxiliary)
            for label, entries in [
                *((i.label, i.entries) for i in block.items),
                *getattr(block, "footers", ()),
            ]
            for entry in entries
            if entry.is_users
        ]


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


def _grouped(own: Sequence[tuple[str, Entry]]) -> dict[str, list[str]]:
    places: dict[str, list[str]] = {}
    for place, entry in own:
        places.setdefault(place, []).append(entry.cell)
    return places
