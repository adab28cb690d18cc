"""The buttons that make a file: a new workbook, a review, a report, a copy to share, the self-test, help."""

from moorbook.excel.macros.session import Session
from moorbook.files import write_whole
from moorbook.headless.verdict_text import in_full
from moorbook.text import Text

_SAVE_NEW = Text("Save the new workbook", "Salva la nuova cartella")
_SAVE_REPORT = Text("Save the report", "Salva la relazione")
_SAVE_COPY = Text("Save the copy", "Salva la copia")
_CHECKED_STEM = Text("{stem} (checked)", "{stem} (controllata)")
_REPORT_STEM = Text("{stem} (report)", "{stem} (relazione)")
_COPY_STEM = Text("{stem} (values)", "{stem} (valori)")
_CHECKED = Text(
    "A read-only copy with the findings is now open; use Save As to keep it. {name} is unchanged.",
    "È ora aperta una copia di sola lettura con i rilievi; per conservarla usare Salva con nome. {name} non "
    "è stata modificata.",
)
_WRITTEN = Text("Written: {path}", "Scritto: {path}")
_FROZEN = Text(
    "Its MOOR_ results are fixed values: they do not follow a changed input.",
    "I suoi risultati MOOR_ sono valori fissi: non seguono la modifica di un dato.",
)


def new_from_template(session: Session, subject: str) -> None:
    from moorbook.templates import new_workbook

    name, example = subject.split()
    stem = name if name == example else f"{name} {example}"
    path = session.ask_target(_SAVE_NEW, stem, ".xlsx")
    write_whole(path, new_workbook(name, session.language, example))
    session.open(path)


def check_workbook(session: Session, _: str) -> None:
    from moorbook.audit import check

    name, stem = session.book.name, _CHECKED_STEM.format(stem=session.stem)
    review = check(session.saved_copy())
    annotated = session.temporary(stem, ".xlsx")
    review.save(annotated, session.language)
    session.open(annotated, read_only=True)
    session.tell(review.summary() + "\n\n" + _CHECKED.format(name=name), warning=not review.passed)


def report(session: Session, _: str) -> None:
    from moorbook.report import write_report

    path = session.ask_target(_SAVE_REPORT, _REPORT_STEM.format(stem=session.stem), ".docx")
    written = write_report(session.saved_copy(), path, name=session.book.name)
    caution = "" if written.passed else "\n\n" + written.summary
    session.tell(_WRITTEN.format(path=path) + caution, warning=not written.passed)
    session.show_file(path)


def share_a_copy(session: Session, _: str) -> None:
    calculation = session.calculate()
    path = session.ask_target(_SAVE_COPY, _COPY_STEM.format(stem=session.stem), session.suffix)
    write_whole(path, calculation.to_bytes(freeze=True))
    message = _WRITTEN.format(path=path) + "\n" + _FROZEN + "\n\n" + in_full(calculation)
    session.tell(message, warning=not calculation.passed)


def self_test(session: Session, _: str) -> None:
    from moorbook.excel.selftest import FILE_STEM, build_selftest

    session.require_live_functions()
    session.open_temporary(FILE_STEM, ".xlsx", build_selftest(session.language))


def show_help(session: Session, _: str) -> None:
    from moorbook.excel.guide import FILE_STEM, build_guide

    session.open_temporary(FILE_STEM, ".xlsx", build_guide(session.language))
