"""The zip file that holds a workbook's parts."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import IO, Any, NamedTuple
from urllib.parse import unquote

from lxml import etree

from moorbook.errors import MoorbookError
from moorbook.text import Text
from moorbook.workbook import limits

Element = Any

ZIP, OLD_CONTAINER = b"PK", b"\xd0\xcf\x11\xe0"
_PASSWORD = Text(
    "it is protected by a password; save a copy without one",
    "è protetto da una password; salvarne una copia senza",
)
OTHER_FORMAT = Text(
    "it is an {extension} file; save it as .xlsx or .xlsm first",
    "è un file {extension}; salvarlo prima come .xlsx o .xlsm",
)
NOT_A_WORKBOOK = Text(
    "it is not an .xlsx or .xlsm workbook, or it is damaged",
    "non è una cartella di lavoro .xlsx o .xlsm, oppure è danneggiato",
)
_DAMAGED = Text("its part {part} is damaged ({cause})", "la sua parte {part} è danneggiata ({cause})")
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, OSError)
_SAFE: dict[str, Any] = {"resolve_entities": False, "no_network": True}


class OlderFormatError(MoorbookError):
    """An .xls or .ods file, of which `older_formats` can read the values."""

    def __init__(self, extension: str) -> None:
        super().__init__(OTHER_FORMAT.format(extension=extension))
        self.extension = extension


class Link(NamedTuple):
    """``kind`` is the last word of the relationship's type, and ``target`` a part or an outside address."""

    kind: str
    target: str


class Package:
    def __init__(self, content: bytes) -> None:
        self.content = content
        if content.startswith(OLD_CONTAINER):
            # An .xlsx with a password is kept in the same container as an .xls.
            locked = "EncryptedPackage".encode("utf-16-le") in content
            raise MoorbookError(_PASSWORD) if locked else OlderFormatError(".xls")
        try:
            self._archive = zipfile.ZipFile(io.BytesIO(content))
        except (*_ZIP_ERRORS, ValueError):
            raise MoorbookError(NOT_A_WORKBOOK) from None
        entries = self._archive.infolist()
        limits.check_package(len(entries), sum(entry.file_size for entry in entries))
        self._entries = {_key(entry.filename): entry for entry in entries}
        if "content.xml" in self._entries:
            raise OlderFormatError(".ods")

    def __contains__(self, part: str) -> bool:
        return _key(part) in self._entries

    def __iter__(self) -> Iterator[str]:
        return (entry.filename for entry in self._entries.values())

    @contextmanager
    def _opened(self, part: str) -> Iterator[IO[bytes]]:
        try:
            with self._archive.open(self._entries[_key(part)]) as file:
                yield file
        except (*_ZIP_ERRORS, KeyError, etree.XMLSyntaxError) as error:
            raise damaged(part, "missing" if isinstance(error, KeyError) else error) from None

    def read(self, part: str) -> bytes:
        with self._opened(part) as file:
            return file.read()

    def tree(self, part: str) -> Element:
        with self._opened(part) as file:
            return etree.parse(file, etree.XMLParser(**_SAFE)).getroot()

    def stream(self, part: str, *tags: str) -> Iterator[Element]:
        """The elements with these local names, each forgotten after its turn."""
        with self._opened(part) as file:
            # Entities are not expanded, so a value spelt with one would read as blank.
            if b"<!DOCTYPE" in file.read(1000):
                raise damaged(part, "DOCTYPE")
            file.seek(0)
            for _, element in etree.iterparse(file, tag=[f"{{*}}{tag}" for tag in tags], **_SAFE):
                yield element
                element.clear()
                while element.getprevious() is not None:
                    del element.getparent()[0]

    def links(self, part: str) -> dict[str, Link]:
        """The relationships of a part, by their id. The package's own belong to the part ``""``."""
        if links_part(part) not in self:
            return {}
        links = {}
        for link in self.tree(links_part(part)).iterfind("{*}Relationship"):
            target = unquote(link.get("Target", ""))
            if link.get("TargetMode") != "External":
                target = posixpath.normpath(posixpath.join("/", posixpath.dirname(part), target)).lstrip("/")
            links[link.get("Id")] = Link(link.get("Type", "").rpartition("/")[2], target)
        return links

    def linked(self, part: str, kind: str) -> list[str]:
        return [link.target for link in self.links(part).values() if link.kind == kind]

    @property
    def workbook_part(self) -> str:
        parts = self.linked("", "officeDocument")
        if not parts:
            raise MoorbookError(NOT_A_WORKBOOK)
        if parts[0].endswith(".bin"):
            raise MoorbookError(OTHER_FORMAT.format(extension=".xlsb"))
        return parts[0]

    @property
    def suffix(self) -> str:
        """The extension that its content calls for."""
        return ".xlsm" if b"sheet.macroEnabled.main" in self.read("[Content_Types].xml") else ".xlsx"

    def patched(self, trees: Mapping[str, Element | None]) -> bytes:
        """The file with these parts replaced or added, or left out where None. The rest are copied."""
        if not trees:
            return self.content
        changed = {_key(part): tree for part, tree in trees.items()}
        added = {_key(part): zipfile.ZipInfo(part) for part in trees if part not in self}
        file = io.BytesIO()
        with zipfile.ZipFile(file, "w") as archive:
            for key, entry in (self._entries | added).items():
                if key not in changed:
                    data = self.read(entry.filename)
                elif changed[key] is None:
                    continue
                else:
                    data = etree.tostring(
                        changed[key], encoding="UTF-8", xml_declaration=True, standalone=True
                    )
                copy = zipfile.ZipInfo(entry.filename, entry.date_time)
                copy.create_system, copy.external_attr = entry.create_system, entry.external_attr
                archive.writestr(copy, data, zipfile.ZIP_DEFLATED if key in added else entry.compress_type)
        return file.getvalue()


def damaged(part: str, cause: object) -> MoorbookError:
    return MoorbookError(_DAMAGED.format(part=part, cause=str(cause)))


def links_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def link_id(element: Element) -> str:
    """An element's ``r:id``, whose namespace differs in strict files."""
    return next((value for key, value in element.items() if key.endswith("}id")), "")


def namespace(element: Element) -> str:
    """The ``{namespace}`` with which an element's tag begins."""
    tag: str = element.tag
    return tag[: tag.find("}") + 1]


def _key(part: str) -> str:
    return unquote(part).replace("\\", "/").lstrip("/").lower()
