"""Files of tab-separated rows, with a blank line after each sentence."""

import hashlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import groupby
from pathlib import Path


class BadInput(Exception):
    """A fault of the user's, whose message says it all."""


def sentences(path: str) -> Iterator[list[list[str]]]:
    for filled, group in groupby(lines(path), bool):
        if filled:
            yield [line.split("\t") for line in group]


def rows(path: str) -> Iterator[list[str]]:
    return (line.split("\t") for line in lines(path) if line)


def lines(path: str) -> Iterator[str]:
    with Path(path).open("rb") as file:
        for number, line in enumerate(file, 1):
            try:
                yield line.decode("utf-8-sig").rstrip("\r\n")
            except UnicodeDecodeError:
                raise BadInput(f"{path}:{number}: the line is not UTF-8") from None


def write(path: str, table: Iterable[list[str]]) -> None:
    with Path(path).open("w", encoding="utf-8") as file:
        file.writelines("\t".join(row) + "\n" for row in table)


@contextmanager
def whole(path: Path) -> Iterator[Path]:
    """A draft to write, which then takes the file's place at once."""
    draft = path.with_name(path.name + ".new")
    yield draft
    draft.replace(path)


def unfinished(output: Path, *inputs: object) -> Path:
    """Where a long run keeps its work. Only a run on the same inputs finds it again."""
    digest = hashlib.sha256(repr(inputs).encode()).hexdigest()
    return output.with_name(f"{output.name}.{digest[:12]}.part")
