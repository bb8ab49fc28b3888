"""Sums up what is known of each word as a short value, also for words that no corpus has.

    classes.py clusters ZIP WORDS                           leaves classes.txt
    classes.py tags|kinds ZIP WORDS DICTIONARY LISTS CORPUS   the same

A small network predicts a word's labels in CORPUS from its vectors, its ending and its entries in
DICTIONARY and LISTS. A value is the likeliest label's letter, how sure that is from 0 to 3, and any
runner-up. For kinds, the letters are those of kinds.py. No word is predicted by a network that saw
it, or a tagger would trust the list more than it deserves on new text.
"""

import math
import sys
import zlib
from collections import defaultdict
from dataclasses import dataclass

import numpy as np
import torch
from torch import Tensor, nn

from columns import rows, sentences, write
from pipeline import vocabulary

CLUSTERS = 500
CLUSTERED_WORDS = 120_000
FOLDS = 4
EPOCHS = 8
BATCH = 256
HIDDEN = 256
BUCKETS = 1 << 15
MAX_CLUES = 24


@dataclass
class Vectors:
    table: Tensor  # [rows, size], each of length 1; row 0 is for a form that has no vector
    rows: Tensor  # [words, 2]: in lower case, and with a capital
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
        return Vectors(
            torch.cat([torch.zeros(1, table.shape[1]), centred]),
            found.view(-1, 3)[:, :2],
            torch.tensor(ranks).view(-1, 3),
        )

    def of(self, words: Tensor) -> Tensor:
        ranks = self.ranks[words]
        leads = (ranks[:, 1:] - ranks[:, :1]).clamp(-4, 4)
        return torch.cat([8 * self.table[self.rows[words]].flatten(1), ranks / 2, leads], 1)


def clusters(vectors: Vectors) -> list[str]:
    """k-means on each word's commoner form; empty for a word without a vector."""
    choice = (vectors.ranks[:, 1] > vectors.ranks[:, 0]).long()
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


def count(words: list[str], corpus: str, kinds: bool) -> tuple[Tensor, str]:
    """[words, labels], and a letter for each label."""
    places = {word: i for i, word in enumerate(words)}
    seen = []
    for sentence in sentences(corpus):
        for t, row in enumerate(sentence):
            word, label = row[0], row[-1]
            if kinds:  # a capital at a sentence's start says nothing
                label = label[2:3] or ("w" if not word[0].isupper() else "c" if t else "")
            if label and word.lower() in places:
                seen.append((places[word.lower()], label))
    labels = sorted({label for _, label in seen})
    counts = np.zeros((len(words), len(labels)), dtype=np.float32)
    np.add.at(counts, ([i for i, _ in seen], [labels.index(label) for _, label in seen]), 1)
    letters = labels if kinds else [chr(ord("a") + i) for i in range(len(labels))]
    return torch.tensor(counts), "".join(letters)


class Network(nn.Module):
    def __init__(self, vectors: Vectors, ids: Tensor, labels: int) -> None:
        super().__init__()
        self.vectors, self.ids = vectors, ids
        self.dense = nn.Linear(vectors.of(torch.arange(1)).shape[1], HIDDEN)
        self.sparse = nn.EmbeddingBag(BUCKETS, 32, mode="sum", padding_idx=0)
        nn.init.zeros_(self.sparse.weight)
        self.spread = nn.Linear(32, HIDDEN)
        self.out = nn.Sequential(nn.ReLU(), nn.Dropout(0.3), nn.Linear(HIDDEN, labels))

    def forward(self, words: Tensor) -> Tensor:
        dense = nn.functional.dropout(self.vectors.of(words), 0.15, self.training)
        clues = nn.functional.dropout(self.sparse(self.ids[words]), 0.2, self.training)
        scores: Tensor = self.out(self.dense(dense) + self.spread(clues))
        return scores


def predict(vectors: Vectors, ids: Tensor, counts: Tensor) -> Tensor:
    """Each seen word counts once, so that the network learns what rare words are like."""
    torch.manual_seed(0)
    folds = torch.arange(len(counts)) % FOLDS
    shares = torch.zeros_like(counts)
    for fold in range(FOLDS):
        seen = ((counts.sum(1) > 0) & (folds != fold)).nonzero()[:, 0]
        network = Network(vectors, ids, counts.shape[1])
        optimiser = torch.optim.AdamW(network.parameters(), fused=True)
        for epoch in range(EPOCHS):
            optimiser.param_groups[0]["lr"] = 3e-3 * (1 - epoch / EPOCHS)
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


def main(task: str, package: str, common: str, *files: str) -> None:
    torch.set_num_threads(1)  # the same sums on any number of cores
    words = [row[0] for row in rows(common)][: CLUSTERED_WORDS if task == "clusters" else None]
    vectors = Vectors.read(package, words)
    if task == "clusters":
        values = clusters(vectors)
    else:
        dictionary, lists, corpus = files
        counts, letters = count(words, corpus, task == "kinds")
        values = spell(predict(vectors, clues(words, dictionary, lists), counts), letters)
    write("classes.txt", ([w, value] for w, value in zip(words, values, strict=True) if value))


if __name__ == "__main__":
    if sys.argv[1:2] + [len(sys.argv)] not in (["clusters", 4], ["tags", 7], ["kinds", 7]):
        sys.exit(__doc__)
    main(*sys.argv[1:])
