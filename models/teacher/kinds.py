"""Lists what kind of word each pretrained vector belongs to, also for words that no corpus has.

    kinds.py VECTORS LABELLED.jsonl...   leaves kinds.txt

A kind is P, O or L for a part of a name, w for a word in lower case, and c for any other word with
a capital. A value is the likeliest kind, how sure that is from 0 to 3, and any runner-up.
"""

import json
import re
import sys
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

KINDS = "POLwc"
EPOCHS = 12
BATCH = 256


def count(words: dict[str, int], paths: list[str]) -> Tensor:
    """[words, kinds]. A capital at a sentence's start says nothing."""
    counts = np.zeros((len(words), len(KINDS)), dtype=np.float32)
    for path in paths:
        for line in Path(path).read_text(encoding="utf-8").split("\n")[:-1]:
            record = json.loads(line)
            text = record["text"]
            types = {
                at: name[0] for start, end, name in record["spans"] for at in range(start, end)
            }
            for word in re.finditer(r"[^\W_]+", text):
                at = word.start()
                opens = at < 2 or text[at - 2] in '.!?:"' or text[at - 1] in '"“'
                kind = types.get(at, "w" if word[0].islower() else "" if opens else "c")
                if kind and word[0].lower() in words:
                    counts[words[word[0].lower()], KINDS.index(kind)] += 1
    return torch.tensor(counts)


def predict(vectors: Tensor, counts: Tensor) -> Tensor:
    """Each seen word counts once, so that the network learns what rare words are like."""
    torch.manual_seed(0)
    seen = counts.sum(1).nonzero()[:, 0]
    network = nn.Sequential(
        nn.Linear(vectors.shape[1], 512), nn.ReLU(), nn.Dropout(0.3), nn.Linear(512, len(KINDS))
    )
    optimiser = torch.optim.AdamW(network.parameters())
    for epoch in range(EPOCHS):
        optimiser.param_groups[0]["lr"] = 3e-3 * (1 - epoch / EPOCHS)
        for batch in seen[torch.randperm(len(seen))].split(BATCH):
            shares = counts[batch] / counts[batch].sum(1, keepdim=True)
            optimiser.zero_grad()
            torch.autograd.backward(nn.functional.cross_entropy(network(vectors[batch]), shares))
            optimiser.step()
    scores: Tensor = network.eval()(vectors)
    return scores.detach().softmax(1)


def main(vectors: str, *labelled: str) -> None:
    rows = [line.split(" ", 1) for line in Path(vectors).read_text(encoding="utf-8").splitlines()]
    words = {row[0]: i for i, row in enumerate(rows)}
    table = torch.tensor(np.loadtxt([row[1] for row in rows], dtype=np.float32))
    shares, kinds = predict(table, count(words, list(labelled))).topk(2)
    with Path("kinds.txt").open("w", encoding="utf-8") as out:
        for word, share, kind in zip(words, shares.tolist(), kinds.tolist(), strict=True):
            sure = sum(share[0] > least for least in (0.5, 0.7, 0.9))
            second = KINDS[kind[1]] if share[1] > 0.15 else ""
            print(f"{word}\t{KINDS[kind[0]]}{sure}{second}", file=out)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
