"""The named list of corrected results, in corrections.toml."""

import tomllib
from fnmatch import fnmatchcase
from pathlib import Path

LIST = Path(__file__).with_name("corrections.toml")


def listed():
    return tomllib.loads(LIST.read_text(encoding="utf-8")).get("correction", [])


def disagreements(corrections, file, changed):
    """The results of a saved file that changed with no correction, and the corrections of nothing."""
    patterns = [
        (correction["name"], pattern)
        for correction in corrections
        if correction["source"] and fnmatchcase(file, correction["files"])
        for pattern in correction["results"]
    ]
    unlisted = [key for key in changed if not any(fnmatchcase(key, pattern) for _, pattern in patterns)]
    used = {name for name, pattern in patterns if any(fnmatchcase(key, pattern) for key in changed)}
    return unlisted + sorted(f"{name} corrects nothing" for name in {name for name, _ in patterns} - used)
