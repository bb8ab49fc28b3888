"""The teacher itself: a pretrained encoder that scores the labels of each word."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import batched
from typing import NamedTuple

import torch
from torch import Tensor, nn
from transformers import AutoModel, AutoTokenizer

from corpus import Sentence

WINDOW = 128  # subwords; neighbouring sentences share a window, and so give each other context


class Place(NamedTuple):
    """Where a word stands. In Chinese and Japanese, one subword may cover several words."""

    subword: int
    starts_inside: bool
    ends_inside: bool
    corpus: int
    sentence: int
    word: int


@dataclass
class Window:
    subwords: list[int]
    places: list[Place] = field(default_factory=list)


def fastest_type() -> torch.dtype:
    """bfloat16 is twice as fast where the processor has it, and far slower elsewhere."""
    return torch.bfloat16 if torch.cpu._is_avx512_bf16_supported() else torch.float32


class Teacher(nn.Module):
    """A score is a sum of heads: one for all words, and one for the word's corpus, which takes up
    the habits of its annotators. Two more serve words that share a subword."""

    def __init__(self, encoder: str, labels: list[str], corpora: int, spaced: bool) -> None:
        super().__init__()
        self.labels = labels
        self.spaced = spaced  # its corpora part all words, so it must read raw text that way too
        self.tokenizer = AutoTokenizer.from_pretrained(encoder)
        self.encoder = AutoModel.from_pretrained(encoder, attn_implementation="eager").eval()
        self.heads = nn.Linear(self.encoder.config.hidden_size, (3 + corpora) * len(labels))
        nn.init.zeros_(self.heads.weight)
        nn.init.zeros_(self.heads.bias)

    def windows(self, sentences: list[Sentence], corpus: int = 0) -> Iterator[Window]:
        """Breaks a sentence only if it fits in no window."""
        opening, closing = self.tokenizer.cls_token_id, self.tokenizer.sep_token_id
        window = Window([opening])
        for number, sentence in enumerate(sentences):
            text, spans = sentence.text(self.spaced)
            cut = self.tokenizer(text, add_special_tokens=False, return_offsets_mapping=True)
            subwords = cut["input_ids"] or [self.tokenizer.unk_token_id]
            starts, ends = zip(*cut["offset_mapping"] or [(0, 0)], strict=True)
            firsts = [min(bisect_right(ends, start), len(ends) - 1) for start, _ in spans]
            word = 0
            for at in range(0, len(subwords), WINDOW - 2):
                part = [*subwords[at : at + WINDOW - 2], closing]
                if len(window.subwords) + len(part) > WINDOW:
                    yield window
                    window = Window([opening])
                while word < len(spans) and (first := firsts[word]) < at + WINDOW - 2:
                    start, end = spans[word]
                    inside = bool(text[starts[first] : start].strip()), ends[first] > end
                    place = len(window.subwords) + first - at
                    window.places.append(Place(place, *inside, corpus, number, word))
                    word += 1
                window.subwords += part
        if window.places:
            yield window

    def forward(self, windows: list[Window]) -> Tensor:
        """[places of all the windows, labels]"""
        padded = self.tokenizer.pad(
            {"input_ids": [window.subwords for window in windows]}, return_tensors="pt"
        )
        rows, subwords, starts, ends, corpora = torch.tensor(
            [(row, *place[:4]) for row, window in enumerate(windows) for place in window.places]
        ).T
        states = self.encoder(**padded).last_hidden_state[rows, subwords]
        heads = self.heads(states).float().unflatten(1, (-1, len(self.labels)))
        scores: Tensor = heads[:, 0] + heads[torch.arange(len(heads)), 3 + corpora]
        scores += starts[:, None] * heads[:, 1] + ends[:, None] * heads[:, 2]
        return scores


def batches(windows: Iterable[Window], size: int) -> list[list[Window]]:
    """Windows of like length, so that little is padding."""
    filled = sorted((w for w in windows if w.places), key=lambda window: len(window.subwords))
    return [list(batch) for batch in batched(filled, size)]
