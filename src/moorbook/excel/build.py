"""Building the .xlam from the sources in addin/, the function registry and the templates."""

import io
import tempfile
import zipfile
from dataclasses import dataclass
from pathlib import Path

from lxml import etree
from pyopenvba import ExcelFile

from moorbook.excel import vba, vba_phrases
from moorbook.excel.installation import ADDIN_NAME, Installation
from moorbook.functions.registry import all_functions
from moorbook.templates import all_templates
from moorbook.templates.template import BLANK
from moorbook.text import Text
from moorbook.version import __version__

_BLANK = Text("blank", "vuoto")
_RIBBON_PART = "customUI/customUI14.xml"
_RIBBON_RELATION = "http://schemas.microsoft.com/office/2007/relationships/ui/extensibility"
_PROPERTIES = f"""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties"
 xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>moorbook</dc:title>
<dc:description>moorbook {__version__}</dc:description></cp:coreProperties>"""


@dataclass(frozen=True)
class Contents:
    """What is ours in an add-in: each VBA module's code, and the ribbon."""

    modules: dict[str, str]
    ribbon: bytes


def source(name: str) -> str:
    """A file of addin/, which is inside the package in a wheel and at the root of a checkout."""
    package = Path(__file__).parent
    folder = package / "addin" if (package / "addin").is_dir() else package.parents[2] / "addin"
    return (folder / name).read_text(encoding="utf-8")


def contents(installation: Installation) -> Contents:
    functions = all_functions().values()
    ribbon, words = _ribbon()
    modules = {name: source(f"{name}.bas") for name in ("Bridge", "Calls", "Opening", "Ribbon", "Services")}
    modules["Bridge"] = modules["Bridge"].replace("{xlwings}", installation.xlwings)
    modules |= {
        "ThisWorkbook": source("ThisWorkbook.cls"),
        "Wrappers": vba.functions_module(functions),
        "Wizard": vba.help_module(functions),
        "Phrases": vba.phrases_module(words | vba_phrases.MESSAGES),
        "Settings": vba.settings_module(installation),
    }
    return Contents({name: code.replace("\n", "\r\n") for name, code in modules.items()}, ribbon)


def build_addin(installation: Installation) -> bytes:
    """The add-in for one Python. It holds none of xlwings's own VBA, which obeys a workbook's settings."""
    wanted = contents(installation)
    with tempfile.TemporaryDirectory(prefix="moorbook-") as folder:
        path = Path(folder, ADDIN_NAME)
        with ExcelFile.create_new(path) as addin:
            project = addin.vba_project()
            project.delete_module("Module1")
            for name, code in wanted.modules.items():
                if name in addin.module_names():
                    addin.set_module(name, code)
                else:
                    project.add_module(name, code)
            addin.save()
        return _with_ribbon(path, wanted.ribbon)


def read_addin(path: Path) -> tuple[Installation, bool]:
    """The Python that an add-in was built for, and whether this moorbook would build the same."""
    with ExcelFile(path) as addin:
        modules = {name: addin.get_module(name) for name in addin.module_names()}
    with zipfile.ZipFile(path) as package:
        ribbon = package.read(_RIBBON_PART)
    installation = vba.recorded_installation(modules["Settings"])
    wanted = contents(installation)
    # A document module gains a header of attributes.
    same_code = all(modules.get(name, "").endswith(code) for name, code in wanted.modules.items())
    return installation, same_code and ribbon == wanted.ribbon


def _ribbon() -> tuple[bytes, dict[str, Text]]:
    """The ribbon with a menu item for each worked example and blank, and the words for every control."""
    words = dict(vba_phrases.GROUPS)
    for name, (label, tip) in vba_phrases.BUTTONS.items():
        words |= {name: label, f"{name}_tip": tip}
    root = etree.fromstring(source("ribbon.xml").encode(), etree.XMLParser(remove_comments=True))
    menu = root.find(".//{*}menu")
    for template in all_templates().values():
        for example in template.choices:
            item = f"new_{len(menu) + 1}"
            words[item] = template.title + " (" + (_BLANK if example == BLANK else example) + ")"
            etree.SubElement(
                menu,
                etree.QName(etree.QName(menu).namespace, "button"),
                id=item,
                tag=f"new:{template.name} {example}",
                getLabel="MoorbookLabel",
                onAction="MoorbookPress",
            )
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8"), words


def _with_ribbon(path: Path, ribbon: bytes) -> bytes:
    with zipfile.ZipFile(path) as package:
        parts = {name: package.read(name) for name in package.namelist()}
    relations = etree.fromstring(parts["_rels/.rels"])
    etree.SubElement(relations, relations[0].tag, Id="rIdRibbon", Type=_RIBBON_RELATION, Target=_RIBBON_PART)
    parts |= {
        "_rels/.rels": etree.tostring(relations, xml_declaration=True, encoding="UTF-8", standalone=True),
        "docProps/core.xml": _PROPERTIES.encode(),
        _RIBBON_PART: ribbon,
    }
    built = io.BytesIO()
    with zipfile.ZipFile(built, "w") as package:
        for name, content in parts.items():
            package.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return built.getvalue()
