"""The command that starts the server."""
from __future__ import annotations

import os
import re
import shutil
from pathlib import Path

from ._errors import ServerError

INSTALL = (
    "install Java 17 or later (on Debian or Ubuntu: apt install default-jre-headless;"
    " elsewhere: https://adoptium.net), and put it on the PATH or set JAVA_HOME"
)


def command() -> list[str]:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        where = f"in JAVA_HOME, which is {home}" if home else "on the PATH"
        raise ServerError(f"deuring found no Java {where}: {INSTALL}")
    lib = Path(__file__).parent / "lib"
    if not lib.is_dir():
        raise ServerError("this copy of deuring has no jars: install it with pip")
    return [
        java,
        f"@{lib / 'jvm.options'}",
        *_collector(),
        "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
        *os.environ.get("JAVA_OPTS", "").split(),
        "-cp",
        str(lib / "*"),
        "org.deuring.cli.Main",
        "serve",
        "--no-wait",
    ]


def _collector() -> list[str]:
    """As the launcher does: a small nursery stays in cache, but the user's choice comes first."""
    names = ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
    chosen = " ".join(os.environ.get(name, "") for name in names)
    if re.search(r"Use\w*GC|-Xmn", chosen):
        return []
    return ["-XX:+UseSerialGC"] if "-Xmx" in chosen else ["-XX:+UseSerialGC", "-Xmn32m"]
