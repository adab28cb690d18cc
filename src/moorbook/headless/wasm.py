"""Running formulon's WebAssembly module.

formulon's own binding compiles the module at every start, shares one instance that a trap ruins, cannot
be interrupted, and spends about 0.1 ms on a call. So its C interface is called from here: compiled once
into a cache, a fresh instance for each workbook, a few microseconds a call. That leans on private parts
of wasmtime, whose version formulon pins.
"""

import contextlib
import ctypes
import functools
import importlib.util
import os
import platform
import struct
import sys
import tempfile
import threading
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import platformdirs
import wasmtime
from wasmtime import _ffi

from moorbook.errors import MoorbookError
from moorbook.files import write_whole
from moorbook.text import Text
from moorbook.workbook import limits

_TRAPPED = Text(
    "the formula engine stopped, probably on an array too large for its {megabytes} MB of memory",
    "il motore di calcolo si è fermato, forse per una matrice troppo grande per i suoi {megabytes} MB",
)

# Each argument takes a slot of 16 bytes, and the result comes back in the first.
_SLOTS = {"i32": "I12x", "i64": "Q8x", "f64": "d8x"}
_call = ctypes.CFUNCTYPE(ctypes.c_void_p, *[ctypes.c_void_p] * 3, ctypes.c_size_t, ctypes.c_void_p)(
    ("wasmtime_func_call_unchecked", _ffi.dll)
)


def _new_engine() -> wasmtime.Engine:
    config = wasmtime.Config()
    config.epoch_interruption = True
    return wasmtime.Engine(config)


def _cache_folders() -> Iterator[Path]:
    """Where compiled code may be kept. It is run as it stands, so nobody else may be able to write there."""
    yield platformdirs.user_cache_path("moorbook", appauthor=False)
    with contextlib.suppress(OSError):
        if sys.platform == "win32":
            yield Path(tempfile.gettempdir(), "moorbook-cache")
        else:
            folder = Path(tempfile.gettempdir(), f"moorbook-cache-{os.getuid()}")
            folder.mkdir(mode=0o700, exist_ok=True)
            status = folder.lstat()
            if status.st_uid == os.getuid() and not status.st_mode & 0o077:
                yield folder


@functools.cache
def compiled_code() -> Path | bytes:
    """The cached machine code, made on first use. It stays in memory where no folder is writable."""
    spec = importlib.util.find_spec("formulon")
    assert spec is not None and spec.origin is not None
    source = (Path(spec.origin).parent / "_wasm" / "formulon_capi.wasm").read_bytes()
    name = f"formulon-{zlib.crc32(source):08x}-{platform.machine()}.cwasm"
    engine = _new_engine()
    for folder in _cache_folders():
        # wasmtime refuses a file that is cut short, or made by another version or for another processor.
        with contextlib.suppress(wasmtime.WasmtimeError):
            wasmtime.Module.deserialize_file(engine, str(folder / name))
            return folder / name
    code = bytes(wasmtime.Module(engine, source).serialize())
    for folder in _cache_folders():
        with contextlib.suppress(MoorbookError, wasmtime.WasmtimeError):
            write_whole(folder / name, code)
            wasmtime.Module.deserialize_file(engine, str(folder / name))
            return folder / name
    return code


def _load(engine: wasmtime.Engine) -> wasmtime.Module:
    code = compiled_code()
    if isinstance(code, Path) and not code.exists():
        compiled_code.cache_clear()
        code = compiled_code()
    if isinstance(code, Path):
        return wasmtime.Module.deserialize_file(engine, str(code))
    return wasmtime.Module.deserialize(engine, code)


class Instance:
    """One sandbox, with no access to files or the network. While `watched`, it stops at the deadline."""

    def __init__(self, deadline: limits.Deadline) -> None:
        self._deadline = deadline
        self._engine = engine = _new_engine()
        self._store = wasmtime.Store(engine)
        self._store.set_wasi(wasmtime.WasiConfig())
        self._store.set_limits(memory_size=limits.ENGINE_BYTES)
        self._store.set_epoch_deadline(1)
        linker = wasmtime.Linker(engine)
        linker.define_wasi()
        on_growth = wasmtime.FuncType([wasmtime.ValType.i32()], [])
        linker.define_func("env", "emscripten_notify_memory_growth", on_growth, lambda _: None)
        linker.define_instance(self._store, "formulon", linker.instantiate(self._store, _load(engine)))
        # Listing all of its hundreds of exports would take longer than starting it.
        self._export: Any = functools.cache(functools.partial(linker.get, self._store, "formulon"))
        self._export("_initialize")(self._store)
        # On a 64-bit machine the memory's whole address range is reserved, so it never moves.
        self.base: int = ctypes.addressof(self._export("memory").data_ptr(self._store).contents)

    @contextlib.contextmanager
    def watched(self) -> Iterator[None]:
        self._store.set_epoch_deadline(1)
        alarm = threading.Timer(
            min(self._deadline.remaining_s, threading.TIMEOUT_MAX), self._engine.increment_epoch
        )
        alarm.daemon = True
        alarm.start()
        try:
            yield
        finally:
            alarm.cancel()

    def close(self) -> None:
        self._store.close()

    def function(self, name: str) -> Callable[..., int]:
        """An exported function that takes numbers and returns a status or an address."""
        export = self._export(name)
        kinds = [str(kind) for kind in export.type(self._store).params]
        pack = struct.Struct("<" + "".join(_SLOTS[kind] for kind in kinds)).pack_into
        count = max(len(kinds), 1)
        slots = (ctypes.c_uint32 * (4 * count))()
        trap = ctypes.c_void_p()
        context = ctypes.cast(self._store._context(), ctypes.c_void_p).value
        # Plain addresses are the quickest to pass. `_export` and the closure keep their owners alive.
        function, slots_address, trap_address = map(ctypes.addressof, (export._func, slots, trap))

        def call(*arguments: float) -> int:
            pack(slots, 0, *arguments)
            if _call(context, function, slots_address, count, trap_address) or trap:
                self._deadline.check()
                raise MoorbookError(_TRAPPED.format(megabytes=limits.ENGINE_BYTES // 1_000_000))
            result: int = slots[0]
            return result

        return call
