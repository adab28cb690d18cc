"""LibreOffice Calc with the MOOR_* functions live.

Calc runs the add-in's own generated wrappers and Calls.bas in its VBA mode. live_calc.bas supplies
what it lacks: XLPy (a local socket to `moorbook.excel.wire`), Value2, and a CVErr that cells accept.
"""

import json
import os
import re
import signal
import socket
import subprocess
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

from lxml import etree
from openpyxl.worksheet.cell_range import CellRange

from moorbook.excel import vba, wire
from moorbook.excel.build import source
from moorbook.functions.registry import all_functions
from moorbook.libreoffice import find_libreoffice
from moorbook.workbook.tokens import find_calls

# Calc hands Basic a zero for an argument that is left out, so this word is put in its place.
_OMITTED = '"(omitted)"'
_START_TIMEOUT_S = 120
_LIBRARIES = """<library:libraries xmlns:library="http://openoffice.org/2000/library"
 xmlns:xlink="http://www.w3.org/1999/xlink"><library:library library:name="Standard" library:link="false"/>
</library:libraries>"""
_LIBRARY = """<library:library xmlns:library="http://openoffice.org/2000/library" library:name="Standard"
 library:readonly="false" library:passwordprotected="false">{}</library:library>"""
_MODULE = """<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="{}"
 script:language="StarBasic">{}</script:module>"""


def strip_results(workbook: Path, target: Path):
    """Calc trusts stored results, so take them out: formulas' own, and those in their arrays."""
    with zipfile.ZipFile(workbook) as original, zipfile.ZipFile(target, "w") as stripped:
        for name in original.namelist():
            content = original.read(name)
            if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name):
                root = etree.fromstring(content)
                arrays = [CellRange(f.get("ref")) for f in root.iterfind(".//{*}c/{*}f[@t='array']")]
                for cell in root.iterfind(".//{*}sheetData/{*}row/{*}c"):
                    place = CellRange(cell.get("r"))
                    if cell.find("{*}f") is not None or any(place.issubset(array) for array in arrays):
                        cell.attrib.pop("t", None)
                        etree.strip_elements(cell, "{*}v", "{*}is")
                for formula in root.iterfind(".//{*}c/{*}f"):
                    formula.text = _with_omitted_named(formula.text or "")
                content = etree.tostring(root)
            stripped.writestr(name, content)


def _with_omitted_named(formula):
    formula = f"={formula}"
    while call := next((call for call in find_calls(formula) if "" in call.arguments), None):
        arguments = ",".join(argument or _OMITTED for argument in call.arguments)
        formula = f"{formula[: call.start]}{call.name}({arguments}){formula[call.end :]}"
    return formula[1:]


def recalculate_live(jobs, folder: Path, timeout_s=300):
    """Open each (workbook, sheet, cell, number), type the number, and save what Calc then shows."""
    steps, saved = [], []
    for index, (workbook, sheet, cell, number) in enumerate(jobs):
        stripped, result = folder / f"stripped{index}.xlsx", folder / f"live{index}.xlsx"
        strip_results(workbook, stripped)
        steps.append(
            f'Job "{stripped.as_uri()}", "{sheet}", "{cell}", Val("{number!r}"), "{result.as_uri()}"'
        )
        saved.append(result)
    with socket.create_server(("127.0.0.1", 0)) as server:
        driver = Path(__file__).with_suffix(".bas").read_text(encoding="utf-8")
        driver = driver.replace("{port}", str(server.getsockname()[1])).replace("{jobs}", "\n".join(steps))
        _write_profile(folder / "profile", driver)
        _run(folder / "profile", server, timeout_s)
    return saved


def _write_profile(profile, driver):
    addin = source("Calls.bas") + vba.functions_module(all_functions().values())
    addin = re.sub(r"(?m)^(Attribute |Option |#).*\n", "", addin)
    addin = re.sub(r"= (.+)\.Value2", r"= CalcValues(\1.CellRange)", addin)
    addin = addin.replace("XLPy.CallUDF", "SendCall").replace("CVErr(", "CalcError(")
    addin = re.sub(r"Optional \w+ As Variant", rf"\g<0> = {_OMITTED}", addin)
    addin = addin.replace("IsMissing(argument)", f"IsText(argument, {_OMITTED})")
    modules = {"Addin": f'Option VBASupport 1\nConst SERVER_MODULE = ""\n{addin}', "Driver": driver}
    library = profile / "user/basic/Standard"
    library.mkdir(parents=True)
    (library.parent / "script.xlc").write_text(_LIBRARIES)
    elements = "".join(f'<library:element library:name="{name}"/>' for name in modules)
    (library / "script.xlb").write_text(_LIBRARY.format(elements))
    for name, code in modules.items():
        (library / f"{name}.xba").write_text(_MODULE.format(name, escape(code)), encoding="utf-8")
    # Without this mark, the first start replaces the library with an empty one.
    (profile / "user/registrymodifications.xcu").write_text(
        '<oor:items xmlns:oor="http://openoffice.org/2001/registry">'
        '<item oor:path="/org.openoffice.Setup/Office">'
        '<prop oor:name="ooSetupInstCompleted"><value>true</value></prop></item></oor:items>'
    )


def _run(profile, server, timeout_s):
    command = [find_libreoffice(), f"-env:UserInstallation={profile.as_uri()}", "--headless", "--norestore"]
    process = subprocess.Popen([*command, "macro:///Standard.Driver.Main"], start_new_session=True)
    try:
        # A module that does not compile leaves Calc waiting in silence.
        server.settimeout(_START_TIMEOUT_S)
        connection, _ = server.accept()
        connection.settimeout(timeout_s)
        _serve(connection)
        process.wait(timeout_s)
    finally:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)


def _serve(connection):
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    with connection, connection.makefile("rb") as requests:
        for line in requests:
            name, *arguments = json.loads(line, object_hook=_decoded)
            rows = wire.answer(name, arguments)
            cells = [
                repr(cell) if isinstance(cell, float) else _encoded(cell) for row in rows for cell in row
            ]
            reply = ",".join([str(len(rows)), str(len(rows[0])), *cells]).encode()
            connection.sendall(b"%08d%s" % (len(reply), reply))


def _decoded(record):
    ((kind, content),) = record.items()
    if kind == "number":
        return float(content[0]) + float(content[1])
    return "".join(map(chr, content)) if kind == "text" else wire.COM_ERROR_BASE + content


def _encoded(cell):
    return f"b{int(cell)}" if isinstance(cell, bool) else "t" + " ".join(str(ord(c)) for c in cell)
