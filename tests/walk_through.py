"""Follow docs/walk-through.md: save each file that it gives, and run each command."""

import re
import shlex

from support import ROOT, censal

_PAGE = (ROOT / "docs" / "walk-through.md").read_text("utf-8")
_BLOCK = r"(?s)(?:`([\w/.]+)`:\n\n)?```(\w+)\n(.*?)```"


def follow(program, folder):
    """Every line of output that the page shows must be printed. Returns the exit codes."""
    codes = []
    for file, language, text in re.findall(_BLOCK, _PAGE):
        if file:
            (folder / file).write_text(text, "utf-8")
        elif language == "console":
            for command, shown in re.findall(r"(?ms)^\$ censal (.*?[^\\])\n(.*?)(?=^\$ |\Z)", text):
                result = censal(
                    *shlex.split(command.replace("\\\n", "")), program=program, cwd=folder
                )
                for line in set(shown.splitlines()) - {"..."}:
                    assert line.removesuffix(" ...") in result.stdout, result.stdout + result.stderr
                codes.append(result.returncode)
    return codes
