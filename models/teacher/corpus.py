"""Sentences as `crf convert --gaps` writes them: a word, its spacing and perhaps a label."""

import re
from typing import NamedTuple

from columns import BadInput, lines

UNKNOWN = "?"
ROW = re.compile(r"([^\t]+)\t([0-4])(?:\t([^\t]+))?")
SPAN_LABEL = re.compile(r"O|[BI]-.+")
OTHER_SCHEME = re.compile(r"[BI]-|[ELMSU]-.+")


class Sentence(NamedTuple):
    words: list[str]
    spacings: list[str]
    labels: list[str]  # UNKNOWN also for a span whose type is UNKNOWN

    def text(self, spaced: bool) -> tuple[str, list[tuple[int, int]]]:
        """The text, and each word's start and end in it. `spaced` parts all words."""
        text, spans = "", []
        for word, spacing in zip(self.words, self.spacings, strict=True):
            text += word if (spacing == "0" and not spaced) or not text else " " + word
            spans.append((len(text) - len(word), len(text)))
        return text, spans


def read(path: str, labelled: bool) -> list[Sentence]:
    sentences = [Sentence([], [], [])]
    for number, line in enumerate(lines(path), 1):
        if not line.strip():
            sentences.append(Sentence([], [], []))
            continue
        row = ROW.fullmatch(line)
        if not row or (labelled and (not row[3] or OTHER_SCHEME.fullmatch(row[3]))):
            wanted = (
                "a word, its spacing and a tag or IOB2 label" if labelled else "a word and spacing"
            )
            options = "--gaps --scheme iob2" if labelled else "--gaps --text"
            raise BadInput(
                f"{path}:{number}: expected {wanted}, with tabs between;"
                f" `crf convert {options}` writes that"
            )
        label = row[3] if labelled and row[3] not in ("B-?", "I-?") else UNKNOWN
        for column, value in zip(sentences[-1], (row[1], row[2], label), strict=True):
            column.append(value)
    if not any(sentence.words for sentence in sentences):
        raise BadInput(f"{path}: the file has no words")
    return [sentence for sentence in sentences if sentence.words]
