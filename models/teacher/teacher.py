"""The teacher of en-ner: a pretrained BERT encoder, fine-tuned to find names.

    teacher.py train ENCODER.jar VECTORS CORPUS...   leaves teacher.pt
    teacher.py label teacher.pt TEXT...              leaves labelled.jsonl

A corpus has a word, a tab and an IOB2 label on each line; ? is an unknown label. Each corpus has
an embedding of its own, which takes up its annotators' habits, and text is labelled as the first
corpus would be. A text has a paragraph on each line, and comes out with character spans, so that
any tokenizer can cut it.
"""

import gzip
import json
import random
import re
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
import onnx
import torch
from tokenizers import Tokenizer
from torch import Tensor, nn
from transformers import BertConfig, BertModel

LABELS = ["O", "B-PER", "I-PER", "B-ORG", "I-ORG", "B-LOC", "I-LOC"]
UNKNOWN = -100
WINDOW = 128  # subwords; neighbouring sentences share a window, and so give each other context
BATCH = 12
EPOCHS = 2
STEP_SIZE = 1.5e-4
HEADS = 12
PIECE = re.compile(r"[^\W_]+|\S")


class Subword(NamedTuple):
    token: int
    case: int  # the encoder itself reads lower case
    vector: int
    label: int  # on the first subword of a piece; else UNKNOWN


def read_encoder(jar: zipfile.ZipFile) -> dict[str, Tensor]:
    """The weights of a jar's ONNX graph, by the names that BertModel gives them."""
    name = next(name for name in jar.namelist() if name.endswith(".onnx"))
    graph = onnx.load_from_string(jar.read(name)).graph
    arrays = {a.name: onnx.numpy_helper.to_array(a).astype(np.float32) for a in graph.initializer}
    for name in [name[:-10] for name in arrays if name.endswith("_quantized")]:
        steps = arrays[name + "_quantized"] - arrays[name + "_zero_point"]
        arrays[name] = steps * arrays[name + "_scale"]
    for node in graph.node:
        matrix = node.input[1].removesuffix("_quantized") if len(node.input) > 1 else ""
        if node.op_type.startswith("MatMul") and matrix in arrays:
            arrays[".".join(node.name.split("/")[1:-1]) + ".weight"] = arrays[matrix].T
    return {name: torch.tensor(array) for name, array in arrays.items()}


class Teacher(nn.Module):
    def __init__(self, jar: zipfile.ZipFile, vectors: list[str], corpora: int) -> None:
        super().__init__()
        weights = read_encoder(jar)
        tokens, width = weights["embeddings.word_embeddings.weight"].shape
        config = {
            "vocab_size": tokens,
            "hidden_size": width,
            "intermediate_size": 4 * width,
            "num_hidden_layers": sum(name.endswith("query.bias") for name in weights),
            "num_attention_heads": HEADS,
            "hidden_dropout_prob": 0.0,
            "attention_probs_dropout_prob": 0.0,
        }
        self.encoder = BertModel(BertConfig.from_dict(config), add_pooling_layer=False)
        self.encoder.load_state_dict({name: weights[name] for name in self.encoder.state_dict()})
        self.encoder.embeddings.word_embeddings.requires_grad_(False)
        name = next(name for name in jar.namelist() if name.endswith("tokenizer.json"))
        self.tokenizer = Tokenizer.from_str(jar.read(name).decode())
        self.tokenizer.no_padding()
        self.cut: dict[str, list[Subword]] = {}

        self.words = {line[: line.index(" ")]: 1 + i for i, line in enumerate(vectors)}
        table = np.loadtxt([line[line.index(" ") :] for line in vectors], dtype=np.float32)
        self.vectors = nn.Embedding.from_pretrained(torch.tensor(np.pad(table, ((1, 0), (0, 0)))))
        self.projection = nn.Linear(table.shape[1], width, bias=False)
        self.cases = nn.Embedding(4, width)
        self.corpora = nn.Embedding(corpora, width)
        for added in (self.projection, self.cases, self.corpora):
            nn.init.zeros_(added.weight)
        self.output = nn.Linear(width + table.shape[1], len(LABELS))

    def subwords(self, piece: str, label: int) -> list[Subword]:
        if piece not in self.cut:
            ids = self.tokenizer.encode(piece, add_special_tokens=False).ids[:8]
            case = 0 if piece == piece.lower() else 2 + piece.isupper() - piece.istitle()
            vector = self.words.get(piece.lower(), 0)
            ids = ids or [self.mark("[UNK]").token]
            self.cut[piece] = [Subword(token, case, vector, UNKNOWN) for token in ids]
        first, *rest = self.cut[piece]
        return [first._replace(label=label), *rest]

    def mark(self, name: str) -> Subword:
        return Subword(self.tokenizer.token_to_id(name) or 0, 0, 0, UNKNOWN)

    def pack(self, runs: list[list[Subword]]) -> list[Tensor]:
        """Windows of shape [WINDOW, 4], which break a run only if it fits in none."""
        windows: list[Tensor] = []
        window: list[Subword] = []
        size = WINDOW - 2
        parts = [run[at : at + size] for run in runs for at in range(0, len(run), size)]
        for part in [*parts, None]:
            if part is None or len(window) + len(part) > size:
                window = [self.mark("[CLS]"), *window, self.mark("[SEP]")]
                windows.append(torch.tensor(window + [self.mark("[PAD]")] * (WINDOW - len(window))))
                window = []
            window += part or []
        return windows

    def forward(self, windows: Tensor, corpora: Tensor) -> Tensor:
        tokens, cases, words, _ = windows.unbind(-1)
        vectors = self.vectors(words)
        added = 0.2 * self.projection(vectors) + self.cases(cases) + self.corpora(corpora)[:, None]
        states = self.encoder(
            inputs_embeds=self.encoder.embeddings.word_embeddings(tokens) + added,
            attention_mask=tokens != self.mark("[PAD]").token,
        ).last_hidden_state
        scores: Tensor = self.output(torch.cat([states, vectors], -1))
        return scores.float()


def lines(path: str) -> list[str]:
    data = Path(path).read_bytes()
    return (gzip.decompress(data) if data.startswith(b"\x1f\x8b") else data).decode().split("\n")


def sentences(teacher: Teacher, path: str) -> Iterator[list[Subword]]:
    sentence: list[Subword] = []
    word = ""
    for line in lines(path):
        if line:
            word, label = line.split("\t")
            for piece in PIECE.findall(word):
                number = UNKNOWN if label == "?" else LABELS.index(label)
                sentence += teacher.subwords(piece, number)
                label = label.replace("B-", "I-")
        elif sentence:
            ends_paragraph = word != "." or random.random() < 0.3
            yield sentence + [teacher.mark("[SEP]")] * ends_paragraph
            sentence = []


def train(jar: str, vectors: str, *corpora: str) -> None:
    random.seed(0)
    torch.manual_seed(0)
    teacher = Teacher(zipfile.ZipFile(jar), lines(vectors)[:-1], len(corpora))
    data = [
        (window, corpus)
        for corpus, path in enumerate(corpora)
        for window in teacher.pack(list(sentences(teacher, path)))
    ]
    order = [example for _ in range(EPOCHS) for example in random.sample(data, len(data))]
    steps = len(order) // BATCH

    # The network runs in bfloat16, which is twice as fast; the optimiser keeps exact weights.
    exact = [p.detach().clone() for p in teacher.parameters() if p.requires_grad]
    rounded = [p for p in teacher.bfloat16().parameters() if p.requires_grad]
    optimiser = torch.optim.AdamW(exact, STEP_SIZE, fused=True)
    schedule = torch.optim.lr_scheduler.LambdaLR(
        optimiser, lambda step: min((step + 1) / 100, 1 - step / steps)
    )
    total = 0.0
    for step in range(steps):
        batch = order[step * BATCH : (step + 1) * BATCH]
        windows = torch.stack([window for window, _ in batch])
        scores = teacher(windows, torch.tensor([corpus for _, corpus in batch]))
        loss = nn.functional.cross_entropy(scores.flatten(0, 1), windows[..., 3].flatten())
        for weights, gradient in zip(exact, torch.autograd.grad(loss, rounded), strict=True):
            weights.grad = gradient.float()
        nn.utils.clip_grad_norm_(exact, 1.0)
        optimiser.step()
        schedule.step()
        for copy, weights in zip(rounded, exact, strict=True):
            copy.data.copy_(weights)
        total += loss.item()
        if step % 50 == 49:
            print(f"step {step + 1} of {steps}: loss {total / 50:.4f}", flush=True)
            total = 0.0
    teacher.cut.clear()
    torch.save(teacher, "teacher.pt")


def best_labels(scores: np.ndarray) -> list[str]:
    """Viterbi, with the one constraint that I-X follows B-X or I-X."""
    barred = np.array([[b[0] == "I" and a[1:] != b[1:] for b in LABELS] for a in LABELS]) * -1e9
    best = barred[0] + scores[0]
    pointers = []
    for row in scores[1:]:
        steps = best[:, None] + barred
        pointers.append(steps.argmax(0))
        best = steps.max(0) + row
    path = [best.argmax()]
    for pointer in reversed(pointers):
        path.append(pointer[path[-1]])
    return [LABELS[label] for label in reversed(path)]


def piece_scores(teacher: Teacher, paragraphs: list[str]) -> np.ndarray:
    """A row of scores for each piece of the paragraphs."""
    runs: list[list[Subword]] = []
    for paragraph in paragraphs:
        for sentence in re.split(r"(?:(?<=[a-z0-9]{4}[.!?])|(?<= \.)) (?=[A-Z])", paragraph):
            runs.append([s for p in PIECE.findall(sentence) for s in teacher.subwords(p, 0)])
        runs[-1].append(teacher.mark("[SEP]"))
    with torch.inference_mode():
        rows = [
            teacher(batch, torch.zeros(len(batch), dtype=torch.long))[batch[..., 3] != UNKNOWN]
            for batch in torch.stack(teacher.pack(runs)).split(BATCH)
        ]
    return torch.cat(rows).numpy()


def label(model: str, *texts: str) -> None:
    teacher: Teacher = torch.load(model, weights_only=False).eval()
    paragraphs = [line for path in texts for line in lines(path) if line.strip()]
    with Path("labelled.jsonl").open("w", encoding="utf-8") as out:
        for at in range(0, len(paragraphs), 2000):
            scores = piece_scores(teacher, paragraphs[at : at + 2000])
            for text in paragraphs[at : at + 2000]:
                pieces = list(PIECE.finditer(text))
                spans: list[tuple[int, int, str]] = []
                for piece, tag in zip(pieces, best_labels(scores[: len(pieces)]), strict=True):
                    if tag != "O":
                        start = spans.pop()[0] if tag[0] == "I" else piece.start()
                        spans.append((start, piece.end(), tag[2:]))
                scores = scores[len(pieces) :]
                print(json.dumps({"text": text, "spans": spans}, ensure_ascii=False), file=out)
            print(f"{at:,} of {len(paragraphs):,} paragraphs", flush=True)


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["train", jar, vectors, first, *others]:
            train(jar, vectors, first, *others)
        case ["label", model, first, *others]:
            label(model, first, *others)
        case _:
            sys.exit(__doc__)
