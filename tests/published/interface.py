"""The names that users' programs and workbooks rely on.

After adding to them, record the additions with: python -m tests.published.interface
"""

import argparse
import functools
import inspect
import json
from pathlib import Path

import moorbook
from moorbook.cli import make_parser
from moorbook.functions.quantity import Table
from moorbook.functions.registry import all_functions
from tests.published import outputs

RECORD = Path(__file__).with_name("interface.json")
# These may grow anywhere. The other lists are ordered, and may grow only at their end.
_UNORDERED = ("flags", "names", "calc", "keys", "attributes")


def _commands(parser, path="moorbook"):
    """Each command with its flags, and the words that they take."""
    words = (word for action in parser._actions for word in (*action.option_strings, *(action.choices or ())))
    yield path, sorted(set(map(str, words)))
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for name, command in action.choices.items():
                yield from _commands(command, f"{path} {name}")


def _parameters(function):
    parameters = inspect.signature(function).parameters.values()
    return [each.name if each.default is each.empty else f"[{each.name}]" for each in parameters]


@functools.cache
def current():
    functions = all_functions().values()
    public = {name: getattr(moorbook, name) for name in dir(moorbook)}
    return {
        "arguments": {
            **{f.name: [f"[{a.name}]" if a.optional else a.name for a in f.arguments] for f in functions},
            **{
                f"moorbook.{name}": _parameters(each)
                for name, each in public.items()
                if inspect.isfunction(each)
            },
        },
        "calc": {"functions": moorbook.calc.__all__},
        "results": {f.name: [result.name for result in f.results] for f in functions},
        "columns": {
            f"{f.name} {a.name}": list(a.meaning.columns)
            for f in functions
            for a in f.arguments
            if isinstance(a.meaning, Table)
        },
        "flags": dict(_commands(make_parser())),
        "names": {
            "moorbook": sorted(public),
            "rules": outputs.rule_ids(),
            "mapping": outputs.mapping_names(),
        },
        "keys": outputs.json_keys(),
        "attributes": outputs.attributes(),
    }


def breaks(published, now):
    """Each way in which ``now`` would break something written against ``published``."""
    for kind, entries in published.items():
        for name, before in entries.items():
            before, after = before.split(), now[kind].get(name)
            if after is None:
                kept = False
            elif kind in _UNORDERED:
                kept = set(before) <= set(after)
            elif kind == "columns":
                kept = before == after
            else:
                added = after[len(before) :]
                kept = before == after[: len(before)] and (kind == "results" or all("[" in a for a in added))
            if not kept:
                yield f"{kind} of {name}: {before} became {after}"


def as_record(interface):
    return {
        kind: {name: " ".join(items) for name, items in entries.items()}
        for kind, entries in interface.items()
    }


def recorded():
    return json.loads(RECORD.read_text(encoding="utf-8"))


if __name__ == "__main__":
    if broken := list(breaks(recorded(), current())):
        raise SystemExit("\n".join(broken))
    RECORD.write_text(json.dumps(as_record(current()), indent=1) + "\n", encoding="utf-8")
