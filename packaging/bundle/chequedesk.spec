# PyInstaller's recipe. build.py runs it, after drawing the icon.
import sys
from importlib import metadata, util
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

ROOT = Path(SPECPATH).parents[1]
ICON = str(ROOT / "build" / "icon.png")
OWN = ["recognizers", "workstation"]
# readline is under the GPL, and the others are imported only by code that the product never runs.
LEFT_OUT = "readline onnx rapidocr torch tkinter matplotlib pandas pytest mypy networkx".split()
LEFT_OUT += "bs4 lxml.html lxml.objectify pydoc_data setuptools yaml".split()
# The tests have fonts of their own, which stay out.
NEEDED = [each for each in metadata.requires("chequedesk") if "extra ==" not in each]
FONTS = [
    point.module for point in metadata.entry_points(group="fontpkg.family") if point.dist.name in NEEDED
]
WITH_KERNELS = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts)
    for path in (ROOT / "recognizers").rglob("*.py")
    if "@kernel(" in path.read_text("utf-8")
]
sys.path.insert(0, str(ROOT))


def file_of(package, *parts):
    """The product opens these files without importing their packages."""
    folder = Path(util.find_spec(package).origin).parent
    return str(folder.joinpath(*parts)), str(Path(package, *parts[:-1]))


data = [file_of("rapidocr", "models", f"PP-OCRv6_{task}_small.onnx") for task in ("det", "rec")]
for package in (*OWN, *FONTS):
    data += collect_data_files(package, excludes=["**/*.nb?"])
data += [
    (str(path), str(path.parent.relative_to(ROOT)))
    for path in (ROOT / "resources").rglob("*.*")
    if path.suffix != ".ts"
]
# With the metadata come the version and the fonts' entry points.
data += copy_metadata("chequedesk", recursive=True)

analysis = Analysis(
    [str(ROOT / "main.py")],
    pathex=[str(ROOT)],
    datas=data,
    hiddenimports=[
        *(module for package in OWN for module in collect_submodules(package)),
        *FONTS,
        *collect_submodules("google.protobuf.internal"),
    ],
    excludes=LEFT_OUT,
    # numba names its cache after a kernel's source file. For a module in the archive that is a
    # relative path, so it would compile again in each working folder.
    module_collection_mode=dict.fromkeys(WITH_KERNELS, "py"),
)
code = PYZ(analysis.pure)
shared = {"exclude_binaries": True, "icon": None if sys.platform == "linux" else ICON}
programs = [EXE(code, analysis.scripts, name="chequedesk", **shared)]
if sys.platform != "linux":
    programs.append(EXE(code, analysis.scripts, name="chequedesk-window", console=False, **shared))
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="chequedesk")
if sys.platform == "darwin":
    BUNDLE(folder, name="ChequeDesk.app", icon=ICON)
