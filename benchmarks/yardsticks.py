"""The programs that Armature is compared with. Each is installed in the user's cache on first use."""
import os
import shutil
from pathlib import Path

from timing import Job, measure

OCCT = "occt=8.0.1"
WEB_IFC = "web-ifc@0.0.81"
HERE = Path(__file__).resolve().parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "armature" / "yardsticks"


def occt():
    home, source = CACHE / OCCT.replace("=", "-"), HERE / "occt.cpp"
    program, headers, lib = home / "bin" / "yardstick", home / "include" / "opencascade", home / "lib"
    if not headers.is_dir():
        measure(Job(["micromamba", "create", "--yes", "--prefix", home, "--channel", "conda-forge", OCCT]))
    if not program.exists() or program.stat().st_mtime < source.stat().st_mtime:
        toolkits = [f"-lTK{name}" for name in ("DESTEP", "XSBase", "Prim", "TopAlgo", "BRep", "Math", "ernel")]
        paths = [f"-I{headers}", f"-L{lib}", f"-Wl,-rpath,{lib}", f"-Wl,-rpath-link,{lib}"]
        measure(Job(["g++", "-O2", "-std=c++17", "-w", source, "-o", program, *paths, *toolkits]))
    return program


def occt_read(file):
    return Job([occt(), "read", file])


def occt_read_all(files, readers, scratch):
    """That many readers at once, with a process for each file."""
    names = scratch / "names"
    names.write_bytes(b"\0".join(map(os.fsencode, files)))
    return Job(["xargs", "-0", "-a", names, "-n", "1", "-P", str(readers), occt(), "read"])


def occt_plate(file, holes):
    measure(Job([occt(), "plate", str(holes), file]))
    return file


def web_ifc_open(file):
    home = CACHE / WEB_IFC
    if not (home / "node_modules" / "web-ifc").is_dir():
        measure(Job(["npm", "install", "--ignore-scripts", "--prefix", home, WEB_IFC]))
    return Job(["node", shutil.copy(HERE / "web-ifc.js", home / "open.js"), file])
