"""Files of tab-separated rows, with a blank line after each sentence."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path


def sentences(path: str) -> Iterator[list[list[str]]]:
    for filled, group in groupby(lines(path), bool):
        if filled:
            yield [line.split("\t") for line in group]


def rows(path: str) -> Iterator[list[str]]:
    return (line.split("\t") for line in lines(path) if line)


def lines(path: str) -> Iterator[str]:
    with Path(path).open(encoding="utf-8", newline="\n") as file:
        yield from (line.rstrip("\n") for line in file)


def write(path: str, table: Iterable[list[str]]) -> None:
    with Path(path).open("w", encoding="utf-8") as file:
        file.writelines("\t".join(row) + "\n" for row in table)
