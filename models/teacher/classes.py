"""Sums up what is known of each word as a short value, also for words that no corpus has.

    classes.py clusters ZIP WORDS
    classes.py tags ZIP WORDS DICTIONARY LISTS CORPUS
    classes.py kinds ZIP WORDS DICTIONARY LISTS CORPUS FOREIGN [MORE_VECTORS]

Each leaves classes.txt.

A small network predicts a word's labels in CORPUS from its vectors, its ending and its entries in
DICTIONARY and LISTS. A value is the likeliest label's letter, how sure that is from 0 to 3, and any
runner-up. No word is predicted by a network that saw it, or a tagger would trust the list more than
it deserves on new text.

A kind is P, O or L for a part of a name, w for a word in lower case, and c for any other word with
a capital. Names travel, so the network also sees a word's kinds in the FOREIGN corpus. A word that
CORPUS has several times gets a blend of the prediction and its own counts. MORE_VECTORS, in
GloVe's format, brings further words and clues.
"""

import math
import string
import sys
import zlib
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, zip_longest

import numpy as np
import torch
from torch import Tensor, nn

from columns import lines, rows, sentences, write
from pipeline import COMMON_WORDS, vocabulary

KINDS = "POLwc"
MORE_NAMES = 70_000
TRUSTED_USES = 4
CLUSTERS = 500
CLUSTERED_WORDS = 120_000
FOLDS = 4
EPOCHS = 8
MAX_EXAMPLES = 300_000  # over all epochs
BATCH = 256
HIDDEN = 256
BUCKETS = 1 << 15
MAX_CLUES = 24


@dataclass
class Vectors:
    table: Tensor  # [rows, size], each of length 1; row 0 is for a form that has no vector
    rows: Tensor  # [words, 2]: in lower case, and with a capital or in capitals
    ranks: Tensor  # [words, 3]: how common it is in lower case, with a capital, and in capitals

    @staticmethod
    def read(package: str, words: list[str]) -> "Vectors":
        vocab = vocabulary(package)
        forms = [form for word in words for form in (word, word.capitalize(), word.upper())]
        keys = [vocab.strings[form] for form in forms]
        places = {key: place for place, key in enumerate(vocab.vectors.key2row, 10)}
        if places:
            table = np.asarray(vocab.vectors.data)
            found = torch.tensor([vocab.vectors.key2row.get(key, -1) + 1 for key in keys])
            ranks = [14 - math.log(places[key]) if key in places else 0 for key in keys]
        else:
            parts = [forms[at : at + 4096] for at in range(0, len(forms), 4096)]
            table = np.concatenate([np.asarray(vocab.vectors.get_batch(part)) for part in parts])
            found = torch.arange(1, len(forms) + 1)
            ranks = [4.0 * (form in vocab.strings) for form in forms]
        centred = nn.functional.normalize(torch.tensor(table - table.mean(0)))
        found, common = found.view(-1, 3), torch.tensor(ranks).view(-1, 3)
        capitals = torch.where(common[:, 2] > common[:, 1], found[:, 2], found[:, 1])
        return Vectors(
            torch.cat([torch.zeros(1, table.shape[1]), centred]),
            torch.stack([found[:, 0], capitals], 1),
            common,
        )

    def of(self, words: Tensor) -> Tensor:
        ranks = self.ranks[words]
        leads = (ranks[:, 1:] - ranks[:, :1]).clamp(-4, 4)
        return torch.cat([8 * self.table[self.rows[words]].flatten(1), ranks / 2, leads], 1)


def clusters(vectors: Vectors) -> list[str]:
    """k-means on each word's commoner form; empty for a word without a vector."""
    choice = (vectors.ranks[:, 1:].amax(1) > vectors.ranks[:, 0]).long()
    found = vectors.rows.gather(1, choice[:, None])[:, 0]
    distinct, place = found.unique(return_inverse=True)
    points = vectors.table[distinct]
    centres = points[torch.linspace(1, len(points) - 1, CLUSTERS).long()]
    for _ in range(12):
        nearest = (points @ centres.T).argmax(1)
        centres = nn.functional.normalize(torch.zeros_like(centres).index_add(0, nearest, points))
    return [str(c) if row else "" for c, row in zip(nearest[place].tolist(), found, strict=True)]


def clues(words: list[str], dictionary: str, lists: str) -> Tensor:
    """[words, MAX_CLUES] hashed ids, padded with 0."""
    listed: dict[str, set[str]] = defaultdict(set)
    known = set(words)
    for form, tag, _ in rows(dictionary):
        if form.lower() in known:
            listed[form.lower()].update(("d" + tag[:3], "d" + tag[:14]))
    for name, value in rows(lists):
        for word in name.split(" "):
            listed[word].update(("=" if word == name else "+") + letter for letter in value)
    ids = np.zeros((len(words), MAX_CLUES), dtype=np.int64)
    for i, word in enumerate(words):
        own = [f"${word[-n:]}" for n in range(1, 5)] + [f"^{word[:2]}", f"#{len(word)}"]
        own += sorted(listed.get(word, []), key=lambda clue: (len(clue), clue))
        hashes = [1 + zlib.crc32(clue.encode()) % (BUCKETS - 1) for clue in own[:MAX_CLUES]]
        ids[i, : len(hashes)] = hashes
    return torch.tensor(ids)


def count(corpus: str, kinds: bool) -> Counter[tuple[str, str]]:
    """How often each word, in lower case, has each label."""
    seen: Counter[tuple[str, str]] = Counter()
    for sentence in sentences(corpus):
        for t, row in enumerate(sentence):
            word, label = row[0], row[-1]
            if kinds:  # a capital at a sentence's start says nothing
                label = label[2:3] or ("w" if not word[0].isupper() else "c" if t else "")
            if label:
                seen[word.lower(), label] += 1
    return seen


def table(words: list[str], labels: Sequence[str], seen: Counter[tuple[str, str]]) -> Tensor:
    """[words, labels]"""
    return torch.tensor([[seen[word, label] for label in labels] for word in words]).float()


def commonest(seen: Counter[tuple[str, str]], kinds: str) -> Counter[str]:
    words: Counter[str] = Counter()
    for (word, kind), times in seen.items():
        if kind in kinds:
            words[word] += times
    return words


def with_names(
    words: list[str], lists: str, own: Counter[tuple[str, str]], foreign: Counter[tuple[str, str]]
) -> list[str]:
    """The commonest words, then the names that they lack: foreign ones first, then listed ones."""
    often = [w for w, times in commonest(own, KINDS).most_common() if times >= TRUSTED_USES]
    chosen = dict.fromkeys(list(dict.fromkeys(often + words))[:COMMON_WORDS])
    names = commonest(foreign, "POL")
    names.update(name for name, _ in rows(lists))
    more = [w for w, _ in names.most_common() if w not in chosen and w.isalpha()]
    return [*chosen, *more[:MORE_NAMES]]


class Network(nn.Module):
    def __init__(self, vectors: Vectors, ids: Tensor, hints: Tensor, labels: int) -> None:
        super().__init__()
        self.vectors, self.ids, self.hints = vectors, ids, hints
        self.dense = nn.Linear(vectors.of(torch.arange(1)).shape[1] + hints.shape[1], HIDDEN)
        self.sparse = nn.EmbeddingBag(BUCKETS, 32, mode="sum", padding_idx=0)
        nn.init.zeros_(self.sparse.weight)
        self.spread = nn.Linear(32, HIDDEN)
        self.out = nn.Sequential(nn.ReLU(), nn.Dropout(0.3), nn.Linear(HIDDEN, labels))

    def forward(self, words: Tensor) -> Tensor:
        dense = nn.functional.dropout(self.vectors.of(words), 0.15, self.training)
        dense = torch.cat([dense, self.hints[words]], 1)
        clues = nn.functional.dropout(self.sparse(self.ids[words]), 0.2, self.training)
        scores: Tensor = self.out(self.dense(dense) + self.spread(clues))
        return scores


def predict(vectors: Vectors, ids: Tensor, hints: Tensor, counts: Tensor) -> Tensor:
    """Each seen word counts once, so that the network learns what rare words are like."""
    torch.manual_seed(0)
    folds = torch.arange(len(counts)) % FOLDS
    shares = torch.zeros_like(counts)
    for fold in range(FOLDS):
        seen = ((counts.sum(1) > 0) & (folds != fold)).nonzero()[:, 0]
        network = Network(vectors, ids, hints, counts.shape[1])
        optimiser = torch.optim.AdamW(network.parameters(), fused=True)
        epochs = min(EPOCHS, math.ceil(MAX_EXAMPLES / len(seen)))
        for epoch in range(epochs):
            optimiser.param_groups[0]["lr"] = 3e-3 * (1 - epoch / epochs)
            for batch in seen[torch.randperm(len(seen))].split(BATCH):
                right = counts[batch] / counts[batch].sum(1, keepdim=True)
                optimiser.zero_grad()
                torch.autograd.backward(nn.functional.cross_entropy(network(batch), right))
                optimiser.step()
        for batch in (folds == fold).nonzero()[:, 0].split(16 * BATCH):
            shares[batch] = network.eval()(batch).detach().softmax(1)
    return shares


def spell(shares: Tensor, letters: str) -> list[str]:
    top, labels = shares.topk(2)
    return [
        letters[label[0]]
        + str(sum(share[0] > least for least in (0.5, 0.7, 0.9)))
        + (letters[label[1]] if share[1] > 0.15 else "")
        for share, label in zip(top.tolist(), labels.tolist(), strict=True)
    ]


def tags(
    package: str, words: list[str], dictionary: str, lists: str, corpus: str
) -> dict[str, str]:
    seen = count(corpus, kinds=False)
    labels = sorted({label for _, label in seen})
    ids, counts = clues(words, dictionary, lists), table(words, labels, seen)
    shares = predict(Vectors.read(package, words), ids, counts[:, :0], counts)
    return dict(zip(words, spell(shares, string.ascii_lowercase), strict=True))


def kinds(
    package: str,
    words: list[str],
    dictionary: str,
    lists: str,
    corpus: str,
    foreign: str,
    more_vectors: str | None = None,
) -> dict[str, str]:
    more = dict(line.split(" ", 1) for line in lines(more_vectors)) if more_vectors else {}
    own, abroad = count(corpus, kinds=True), count(foreign, kinds=True)
    mixed = chain.from_iterable(zip_longest(words, filter(str.isalpha, more)))
    words = with_names([word for word in mixed if word], lists, own, abroad)
    elsewhere, counts = table(words, KINDS, abroad), table(words, KINDS, own)
    hints = [elsewhere.log1p(), 4 * elsewhere / (elsewhere.sum(1, keepdim=True) + 1)]
    if more:
        zeros = "0 " * len(next(iter(more.values())).split())
        found = np.loadtxt([more.get(word, zeros) for word in words], dtype=np.float32)
        hints.append(1.5 * torch.tensor(found))
    ids = clues(words, dictionary, lists)
    shares = predict(Vectors.read(package, words), ids, torch.cat(hints, 1), counts)
    uses = counts.sum(1, keepdim=True)
    blend = (counts + TRUSTED_USES * shares) / (uses + TRUSTED_USES)
    values = spell(torch.where(uses >= TRUSTED_USES, blend, shares), KINDS)
    return dict(zip(words, values, strict=True))


def main(task: str, package: str, common: str, *files: str) -> None:
    torch.set_num_threads(1)  # the same sums on any number of cores
    words = list(dict.fromkeys(row[0] for row in rows(common)))
    words = words[: CLUSTERED_WORDS if task == "clusters" else None]
    if task == "clusters":
        values = dict(zip(words, clusters(Vectors.read(package, words)), strict=True))
    else:
        values = tags(package, words, *files) if task == "tags" else kinds(package, words, *files)
    write("classes.txt", ([word, value] for word, value in values.items() if value))


if __name__ == "__main__":
    CALLS = (["clusters", 4], ["tags", 7], ["kinds", 8], ["kinds", 9])
    if sys.argv[1:2] + [len(sys.argv)] not in CALLS:
        sys.exit(__doc__)
    main(*sys.argv[1:])
