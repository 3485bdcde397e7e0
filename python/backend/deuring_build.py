"""Builds the wheel: the package, and the jars that Maven builds from this checkout.

This is a PEP 517 back end of its own because the work is Maven's, and what is left is one zip file.
So it needs nothing from an index, with or without build isolation.
"""
from __future__ import annotations

import base64
import hashlib
import os
import re
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
CHECKOUT = PROJECT.parent
TAG = "py3-none-any"
SUMMARY = "Complex multiplication tests and point counting for elliptic curves, with proofs"


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None
) -> str:
    version = _version()
    files = {
        f"deuring/{path.name}": path.read_bytes()
        for path in sorted((PROJECT / "src/deuring").iterdir())
        if path.is_file()
    }
    files.update(_program())
    info = f"deuring-{version}.dist-info"
    files[f"{info}/METADATA"] = (
        f"Metadata-Version: 2.1\nName: deuring\nVersion: {version}\nSummary: {SUMMARY}\n"
        "Requires-Python: >=3.9\nRequires-External: Java (>=17)\nClassifier: Typing :: Typed\n"
    ).encode()
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: deuring_build\nRoot-Is-Purelib: true\nTag: {TAG}\n"
    ).encode()
    record = "".join(f"{name},{_digest(data)},{len(data)}\n" for name, data in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()

    wheel = f"deuring-{version}-{TAG}.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)  # Its date is fixed, so the wheel is reproducible.
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise SystemExit("deuring has no source distribution but its repository: build a wheel")


def _version() -> str:
    found = re.search(r"<version>([\d.]+)(-SNAPSHOT)?<", (CHECKOUT / "pom.xml").read_text("utf-8"))
    if found is None:
        raise SystemExit("pom.xml names no version")
    return found[1] + (".dev0" if found[2] else "")


def _program() -> dict[str, bytes]:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("building deuring needs Maven (mvn) and JDK 17 or later on the PATH")
    target = CHECKOUT / "cli/target"
    shutil.rmtree(target / "lib", ignore_errors=True)
    build = [maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "cli", "-am", "package"]
    subprocess.run(build, cwd=CHECKOUT, check=True, stdin=subprocess.DEVNULL)

    home = os.environ.get("JAVA_HOME")
    java = os.path.join(home, "bin", "java") if home else "java"
    main = target / "deuring-cli.jar"
    with tempfile.TemporaryDirectory() as scratch:
        jars = [shutil.copy(jar, scratch) for jar in [main, *sorted(target.glob("lib/*.jar"))]]
        subprocess.run([java, "-cp", str(main), "org.deuring.cli.Unsign", *jars], check=True)
        paths = [*map(Path, jars), CHECKOUT / "cli/src/main/dist/lib/jvm.options"]
        return {f"deuring/lib/{path.name}": path.read_bytes() for path in paths}


def _digest(data: bytes) -> str:
    return "sha256=" + base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
