import tempfile

import platformdirs
import pytest

from moorbook.headless import calculate, wasm
from tests.headless.books import book

pytestmark = pytest.mark.slow


@pytest.fixture
def forgotten_cache():
    wasm.compiled_code.cache_clear()
    yield
    wasm.compiled_code.cache_clear()


def test_the_engine_starts_with_no_writable_home_and_a_damaged_cache(forgotten_cache, tmp_path, monkeypatch):
    (tmp_path / "home").write_text("a file, so that nothing can be made inside it")
    name = wasm.compiled_code().name
    monkeypatch.setattr(platformdirs, "user_cache_path", lambda *_, **__: tmp_path / "home" / "cache")
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    spare = list(wasm._cache_folders())[-1]
    spare.mkdir(exist_ok=True)
    (spare / name).write_bytes(b"cut short")
    wasm.compiled_code.cache_clear()
    assert calculate(book({"A1": "=6*7"}))["S!A1"] == 42
    assert wasm.compiled_code() == spare / name
