"""Lets a teacher label text."""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import batched
from pathlib import Path

import numpy as np
import torch

from columns import BadInput, unfinished, whole
from corpus import Sentence
from network import Teacher, batches, fastest_type

BATCH = 16
SENTENCES_PER_PART = 2000


def load(path: Path) -> Teacher:
    try:
        arguments, weights = torch.load(path)
    except OSError:
        raise
    except Exception:
        raise BadInput(f"{path}: this is no file that `teacher.py train` wrote") from None
    teacher = Teacher(*arguments)
    teacher.load_state_dict(weights, strict=False)
    return teacher.to(fastest_type())


def richest(sentences: list[Sentence], words: int | None) -> list[Sentence]:
    """So many words, in the sentences whose words look most like names: rare, and not in lower
    case. A repeated sentence counts once, and the order stays."""
    distinct = list({tuple(sentence.words): sentence for sentence in sentences}.values())
    if words is None:
        return distinct
    counts = Counter(word.lower() for sentence in distinct for word in sentence.words)

    def richness(number: int) -> float:
        own = distinct[number].words
        names = {word.lower() for word in own if word[0].isalpha() and not word.islower()}
        return math.fsum(counts[name] ** -0.25 for name in names) / (len(own) + 8)

    chosen = []
    for number in sorted(range(len(distinct)), key=richness, reverse=True):
        if words <= 0:
            break
        chosen.append(number)
        words -= len(distinct[number].words)
    return [distinct[number] for number in sorted(chosen)]


def best_labels(scores: np.ndarray, labels: list[str]) -> list[str]:
    """Viterbi, with the one constraint that I-X follows B-X or I-X."""
    barred = np.array([[b[:2] == "I-" and a[1:] != b[1:] for b in labels] for a in labels]) * -1e9
    best = barred[0] + scores[0]
    pointers = []
    for row in scores[1:]:
        steps = best[:, None] + barred
        pointers.append(steps.argmax(0))
        best = steps.max(0) + row
    path = [best.argmax()]
    for pointer in reversed(pointers):
        path.append(pointer[path[-1]])
    return [labels[label] for label in reversed(path)]


def labelled_lines(teacher: Teacher, sentences: list[Sentence]) -> Iterator[str]:
    scores = [np.zeros((len(sentence.words), len(teacher.labels))) for sentence in sentences]
    for group in batches(teacher.windows(sentences), BATCH):
        places = (place for window in group for place in window.places)
        with torch.inference_mode():
            for place, row in zip(places, teacher(group).numpy(), strict=True):
                scores[place.sentence][place.word] = row
    for sentence, own in zip(sentences, scores, strict=True):
        labels = best_labels(own, teacher.labels)
        for row in zip(sentence.words, sentence.spacings, labels, strict=True):
            yield "\t".join(row) + "\n"
        yield "\n"


def label(model: Path, sentences: list[Sentence], output: Path) -> None:
    teacher = load(model)
    parts = []
    for number, part in enumerate(batched(sentences, SENTENCES_PER_PART)):
        parts.append(unfinished(output, teacher.heads.weight.tolist(), number, part))
        if not parts[-1].exists():
            with whole(parts[-1]) as draft:
                draft.write_text("".join(labelled_lines(teacher, list(part))), encoding="utf-8")
        print(f"{number * SENTENCES_PER_PART + len(part):,} of {len(sentences):,}", flush=True)
    output.write_bytes(b"".join(part.read_bytes() for part in parts))
    for file in parts:
        file.unlink()
