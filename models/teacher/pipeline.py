"""Reads a spaCy pipeline from conda-forge: its words and their vectors.

    pipeline.py fetch PACKAGE             leaves package.zip
    pipeline.py words ZIP DICTIONARY      leaves words.txt, commonest first
    pipeline.py counts WORDS DICTIONARY   leaves counts.txt: the dictionary's words, by their rank
    pipeline.py entries WORDS DICTIONARY  leaves entries.txt: the dictionary's words, with tags

A dictionary has a form, a tag and a lemma on each line.
"""

import shutil
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

from spacy.vocab import Vocab

from columns import rows, write

# Each word costs about 20 bytes of heap in every list that has it.
COMMON_WORDS = 220_000
MAX_WORDS = 300_000


def fetch(package: str) -> None:
    with TemporaryDirectory() as folder:
        subprocess.run(
            ["micromamba", "create", "-y", "--no-deps", "-c", "conda-forge"]
            + ["-p", f"{folder}/package", package],
            check=True,
        )
        shutil.make_archive("package", "zip", f"{folder}/package")


def vocabulary(package: str) -> Vocab:
    with TemporaryDirectory() as folder:
        shutil.unpack_archive(package, folder, "zip")
        vocab: Vocab = Vocab().from_disk(next(Path(folder).rglob("config.cfg")).parent / "vocab")
        return vocab


def choose(texts: list[str], entries: Iterable[list[str]]) -> list[str]:
    """The commonest words, then the other forms of the commonest lemmas."""
    plain = [text for text in texts if len(text) < 30 and text.replace("-", "", 1).isalpha()]
    if plain[:1000] == sorted(plain[:1000]):  # the order says nothing; short words are common
        plain.sort(key=len)
    ranks = {word: rank for rank, word in enumerate(dict.fromkeys(map(str.lower, plain)))}
    forms = sorted(
        (ranks[lemma.lower()], form.lower())
        for form, _, lemma in entries
        if lemma.lower() in ranks and form.isalpha()
    )
    if len(ranks) < COMMON_WORDS:
        forms.sort(key=lambda form: len(form[1]))
    common = list(ranks)[:COMMON_WORDS]
    return list(dict.fromkeys(common + [form for _, form in forms]))[:MAX_WORDS]


def words(package: str, dictionary: str) -> None:
    vocab = vocabulary(package)
    # Vectors that are made from a word's letters have no keys.
    texts = [vocab.strings[key] for key in vocab.vectors.key2row] or list(vocab.strings)
    write("words.txt", ([word] for word in choose(texts, rows(dictionary))))


def counts(common: str, dictionary: str) -> None:
    """By Zipf's law, to one digit. A form counts as a third of its lemma."""
    ranks = {row[0]: rank for rank, row in enumerate(rows(common), 10)}
    best: dict[str, int] = {}
    for form, _, lemma in rows(dictionary):
        if form in ranks:
            rank = min(ranks[form], 3 * ranks.get(lemma, MAX_WORDS))
            best[form] = min(rank, best.get(form, rank))
    write("counts.txt", ([w, str(int(float(f"{1e6 / rank:.0e}")))] for w, rank in best.items()))


def entries(common: str, dictionary: str) -> None:
    tags: dict[str, set[str]] = {row[0]: set() for row in rows(common)}
    for form, tag, _ in rows(dictionary):
        tags.get(form, set()).add(tag)
    write("entries.txt", ([word, "|".join(sorted(own))] for word, own in tags.items() if own))


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["fetch", package]:
            fetch(package)
        case ["words", package, dictionary]:
            words(package, dictionary)
        case ["counts", common, dictionary]:
            counts(common, dictionary)
        case ["entries", common, dictionary]:
            entries(common, dictionary)
        case _:
            sys.exit(__doc__)
