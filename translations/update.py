#!/usr/bin/env python3
"""Brings the .ts files up to date with the sources, or checks that they are complete."""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ElementTree
from collections.abc import Iterator
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
ROOT = FOLDER.parent
# The sources are in English, whose file therefore holds only the plural forms.
LANGUAGES = {"en": ["-pluralonly"], "de": []}

TOKEN = re.compile(
    r"""//[^\n]* | /\*.*?\*/ | R"(\w*)\(.*?\)\1" | "(?:[^"\\\n]|\\.)*" | '(?:[^'\\\n]|\\.)+' | \d[\w']* | [\w:]+ | \S""",
    re.DOTALL | re.VERBOSE,
)
# The calls that take words for the context "Engine", and the argument in which they stand.
WORDED_ARGUMENT = {"Text": 0, "Text::field": 1, "key": 1, "Field": 2}


def literals_in(tokens: list[str], wanted: int) -> Iterator[str]:
    """The string literals of one argument, from the tokens after a call's opening bracket."""
    depth = argument = 0
    literal = ""
    for token in tokens:
        if token.startswith('"') and depth == 0 and argument == wanted:
            literal += token[1:-1]
            continue
        if literal:
            yield literal
            literal = ""
        depth += (token in "({[") - (token in ")}]")
        argument += token == "," and depth == 0
        if depth < 0 or argument > wanted:
            return


def engine_words(source: str) -> Iterator[str]:
    tokens = [match[0] for match in TOKEN.finditer(source) if not match[0].startswith(("//", "/*"))]
    for at, token in enumerate(tokens):
        # A variable's name may stand between the type and the bracket.
        bracket = at + 2 if token == "Text" and tokens[at + 1].isidentifier() else at + 1
        if token in WORDED_ARGUMENT and tokens[bracket] == "(":
            yield from literals_in(tokens[bracket + 1 :], WORDED_ARGUMENT[token])


def extract(lupdate: str, folder: Path) -> None:
    sources = [path for part in ("engine", "ui") for path in (ROOT / part).rglob("*") if path.suffix in (".cpp", ".h")]
    words = sorted({words for path in sources for words in engine_words(path.read_text("utf-8"))})
    with tempfile.TemporaryDirectory() as scratch:
        engine = Path(scratch, "engine.cpp")
        engine.write_text("".join(f'QT_TRANSLATE_NOOP("Engine", "{each}");\n' for each in words), "utf-8")
        for language, options in LANGUAGES.items():
            command = [lupdate, "-silent", "-locations", "none", "-no-obsolete", "-I", ROOT / "ui", *options]
            subprocess.run([*command, ROOT / "ui", engine, "-ts", folder / f"tourwright_{language}.ts"], check=True)


def faults_in(path: Path) -> Iterator[str]:
    def arguments(text: str) -> set[str]:
        return set(re.findall(r"%[1-9]", text))

    for context in ElementTree.parse(path).iterfind("context"):
        for message in context.iterfind("message"):
            source = message.findtext("source", "")
            forms = [form.text or "" for form in message.iterfind("translation/numerusform")]
            forms = forms or [message.findtext("translation", "")]
            place = f"{path.name}: {context.findtext('name')}: {source}"
            if message.find("translation[@type='unfinished']") is not None or not all(forms):
                yield f"{place}: not translated"
            elif any(arguments(form) != arguments(source) for form in forms):
                yield f"{place}: the translation has other arguments"


def check(lupdate: str) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        for path in FOLDER.glob("*.ts"):
            shutil.copy(path, scratch)
        extract(lupdate, Path(scratch))
        faults = [fault for path in sorted(Path(scratch).glob("*.ts")) for fault in faults_in(path)]
    print("\n".join(faults) or "All is translated.")
    return 1 if faults else 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lupdate", help="the path of Qt's lupdate")
    parser.add_argument("--check", action="store_true", help="change nothing, and list what is not translated")
    arguments = parser.parse_args()
    if arguments.check:
        return check(arguments.lupdate)
    extract(arguments.lupdate, FOLDER)
    return 0


if __name__ == "__main__":
    sys.exit(main())
