"""Shrink the Linux bundle's shared libraries that their users link against but hardly use."""

import re
import struct
import subprocess
import sysconfig
import tempfile
from collections import defaultdict
from collections.abc import Collection
from itertools import pairwise
from pathlib import Path

PATCHELF = Path(sysconfig.get_path("scripts"), "patchelf")
_FFMPEG = ("avcodec", "avformat", "avutil", "swscale")
_ICU_ALIGNMENT = 16


def drop_video_codecs(libraries: Path) -> None:
    """Replace FFmpeg, which OpenCV links against for video, by its symbols with no code."""
    versions = defaultdict(list)
    for symbol in _symbols(_opencv(libraries), "--undefined-only"):
        name, _, version = symbol.partition("@")
        versions[version].append(name)
    for part in _FFMPEG:
        [version] = (each for each in versions if each.startswith(f"LIB{part.upper()}_"))
        [library] = libraries.glob(f"opencv*.libs/lib{part}-*")
        labels = "".join(f".globl {name}\n{name}:\n" for name in versions[version])
        _assemble(library, f".data\n{labels}.byte 0\n", version)


def share_with_opencv(libraries: Path) -> None:
    """Make OpenCV use SciPy's OpenBLAS and Pillow's AVIF decoder, in place of its own copies."""
    opencv = _opencv(libraries)
    [blas] = libraries.glob("scipy.libs/libscipy_openblas-*")
    [avif] = libraries.glob("pillow.libs/libavif-*")
    for pattern, other in (("libopenblas*", blas), ("libavif-*", avif)):
        [own] = libraries.glob(f"opencv*.libs/{pattern}")
        subprocess.run([PATCHELF, "--replace-needed", own.name, other.name, opencv], check=True)
    # SciPy's copy has a prefix on every name.
    offered = set(_symbols(blas, "--defined-only"))
    wanted = (each for each in _symbols(opencv, "--undefined-only") if f"scipy_{each}" in offered)
    with tempfile.NamedTemporaryFile("w") as names:
        names.writelines(f"{each} scipy_{each}\n" for each in wanted)
        names.flush()
        subprocess.run([PATCHELF, "--rename-dynamic-symbols", names.name, opencv], check=True)


def trim_icu_data(libraries: Path, languages: Collection[str]) -> None:
    """Keep of ICU's data, which Qt sorts names with, only the general part and these languages."""
    [library] = libraries.glob("PySide6/Qt/lib/libicudata.so.*")
    [symbol] = (each for each in _symbols(library, "--defined-only") if each.startswith("icudt"))
    with tempfile.NamedTemporaryFile() as package:
        command = ["objcopy", "--output-target=binary", "--only-section=.rodata"]
        subprocess.run([*command, library, package.name], check=True)
        header, items = _unpack_icu(Path(package.name).read_bytes())
        kept = {name: item for name, item in items.items() if _is_needed(name, languages)}
        Path(package.name).write_bytes(header + _pack_icu(kept))
        start = f".section .rodata\n.balign {_ICU_ALIGNMENT}\n.globl {symbol}\n{symbol}:\n"
        _assemble(library, f'{start}.incbin "{package.name}"\n')


def _is_needed(name: str, languages: Collection[str]) -> bool:
    """Return False for old encodings, word-breaking dictionaries and other languages' locales."""
    locale = re.search(r"/(?!res_index)([a-z]{2,3})(_\w+)?\.res$", name)
    return locale[1] in languages if locale else not name.endswith((".cnv", ".dict"))


def _unpack_icu(package: bytes) -> tuple[bytes, dict[str, bytes]]:
    """Split a package into its header and its items.

    After the header come the number of items, and the offsets of each one's name and data.
    """
    [header_size] = struct.unpack_from("H", package)
    body = package[header_size:]
    [count] = struct.unpack_from("I", body)
    offsets = [*struct.iter_unpack("II", body[4 : 4 + 8 * count]), (0, len(body))]
    return package[:header_size], {
        body[name : body.index(0, name)].decode(): body[start:end]
        for (name, start), (_, end) in pairwise(offsets)
    }


def _pack_icu(items: dict[str, bytes]) -> bytes:
    table, names = struct.pack("I", len(items)), "".join(f"{name}\0" for name in items).encode()
    name_at = 4 + 8 * len(items)
    names += bytes(-(name_at + len(names)) % _ICU_ALIGNMENT)
    item_at = name_at + len(names)
    for name, item in items.items():
        table += struct.pack("II", name_at, item_at)
        name_at, item_at = name_at + len(name) + 1, item_at + len(item)
    return table + names + b"".join(items.values())


def _opencv(libraries: Path) -> Path:
    return next(libraries.glob("cv2/cv2*.so"))


def _symbols(library: Path, which: str) -> list[str]:
    command = ["nm", "--dynamic", "--just-symbols", which, str(library)]
    return subprocess.check_output(command, text=True).split()


def _assemble(library: Path, source: str, version: str = "") -> None:
    """Replace a shared library by one that is assembled from source, with this symbol version."""
    with tempfile.TemporaryDirectory() as scratch:
        code, script = Path(scratch, "code.o"), Path(scratch, "version")
        script.write_text(f"{version} {{ global: *; }};")
        subprocess.run(["as", "--noexecstack", "-o", code], input=source, text=True, check=True)
        options = ("-shared", "-soname", library.name, "--version-script", script)
        subprocess.run(["ld", *options, "-o", library, code], check=True)
