"""Gives a dictionary a treebank's parts of speech, so that no table of its tags is needed.

    readings.py WORDS DICTIONARY TREEBANK   leaves readings.txt

All rows are a form, a tag and a lemma. A dictionary's tag stands for a part of speech if, of the
treebank's words that have both, most have the dictionary's lemma too. So a participle's entry is
not used for an adjective where the treebank leaves adjectives alone.
"""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from columns import rows, write

MIN_WORDS = 4
MIN_AGREEMENT = 0.6
MIN_SHARE = 0.08


def parts_of_speech(
    entries: dict[str, list[tuple[str, str]]], treebank: Iterable[list[str]]
) -> dict[str, dict[str, float]]:
    """For each start of a tag that was seen often enough: how well it fits each part of speech."""
    seen: dict[str, Counter[str]] = defaultdict(Counter)
    agreed: dict[str, Counter[str]] = defaultdict(Counter)
    for form, pos, lemma in sorted({(f.lower(), p, m.lower()) for f, p, m in treebank if m != "_"}):
        own = entries.get(form, [])
        starts = [(tag[:n], listed) for tag, listed in own for n in range(1, len(tag) + 1)]
        for start in {start for start, _ in starts}:
            seen[start][pos] += 1
        for start in {start for start, listed in starts if listed.lower() == lemma}:
            agreed[start][pos] += 1
    return {
        start: {
            pos: count / seen[start][pos]
            for pos, count in sorted(agreed[start].items())
            if count >= max(2, MIN_SHARE * agreed[start].total())
            and count >= MIN_AGREEMENT * seen[start][pos]
        }
        for start in seen
        if seen[start].total() >= MIN_WORDS
    }


def readings(
    words: list[str], dictionary: Iterable[list[str]], treebank: Iterable[list[str]]
) -> Iterator[list[str]]:
    """One lemma for each word and part of speech: of those that fit well, the commonest."""
    ranks = {word: rank for rank, word in enumerate(words, 100)}
    entries: dict[str, list[tuple[str, str]]] = defaultdict(list)
    for form, tag, lemma in dictionary:
        if form.lower() in ranks and lemma and " " not in lemma:
            entries[form.lower()].append((tag, lemma))
    fits = parts_of_speech(entries, treebank)
    for word in words:
        best: dict[str, tuple[float, str]] = {}
        for tag, lemma in entries.get(word, []):
            while tag and tag not in fits:
                tag = tag[:-1]
            for pos, fit in fits.get(tag, {}).items():
                score = fit**8 / ranks.get(lemma.lower(), 2 * len(ranks))
                best[pos] = max(best.get(pos, (0.0, "")), (score, lemma))
        for pos, (_, lemma) in sorted(best.items()):
            yield [word.capitalize() if lemma[0].isupper() else word, pos, lemma]
        if best:
            yield []


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    common = list(dict.fromkeys(row[0] for row in rows(sys.argv[1])))
    write("readings.txt", readings(common, rows(sys.argv[2]), rows(sys.argv[3])))
