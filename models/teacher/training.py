"""Fine-tunes a teacher."""

import math
import random
import re
from pathlib import Path

import torch
from torch import nn

from columns import BadInput, unfinished, whole
from corpus import SPAN_LABEL, UNKNOWN, Sentence
from network import Teacher, Window, batches, fastest_type

EPOCHS = 2
MIN_STEPS = 300  # a small corpus gets more epochs, and smaller batches
BATCH = range(4, 25)
ENCODER_STEP = 7e-5
HEAD_STEP = 5e-4
PLAIN_SHARE = 0.2  # of the sentences that have no name and no capital inside, in a large corpus
LARGE = 5000  # sentences
STEPS_PER_CHECKPOINT = 200
IGNORED = -100


def teaches(sentence: Sentence) -> bool:
    return any(label not in ("O", UNKNOWN) for label in sentence.labels) or any(
        word.istitle() and len(word) > 1 for word in sentence.words[1:]
    )


def tuned_parameters(teacher: Teacher) -> dict[str, nn.Parameter]:
    """All but the embeddings and the lowest quarter of the layers, which would cost time and
    forget the languages that no corpus has."""
    tuned = {}
    for name, parameter in teacher.named_parameters():
        layer = re.search(r"\.(\d+)\.", name)
        high = layer and int(layer[1]) >= teacher.encoder.config.num_hidden_layers // 4
        if parameter.requires_grad_(bool(high) or name.startswith("heads")).requires_grad:
            tuned[name] = parameter
    return tuned


def lessons(
    teacher: Teacher, corpora: list[list[Sentence]], steps: int | None
) -> list[tuple[list[Window], torch.Tensor]]:
    """The batches of all epochs, with their right labels. Each epoch packs its windows anew."""
    chance = random.Random(0)
    share = PLAIN_SHARE if sum(map(len, corpora)) >= LARGE else 1
    numbers = {label: number for number, label in enumerate(teacher.labels)} | {UNKNOWN: IGNORED}
    found: list[tuple[list[Window], torch.Tensor]] = []
    epoch = 0
    while len(found) < (steps or MIN_STEPS) or (epoch < EPOCHS and not steps):
        epoch += 1
        chosen = [[s for s in own if teaches(s) or chance.random() < share] for own in corpora]
        turns = [chance.randrange(len(own) or 1) for own in chosen]
        chosen = [own[turn:] + own[:turn] for own, turn in zip(chosen, turns, strict=True)]
        windows = [w for number, own in enumerate(chosen) for w in teacher.windows(own, number)]
        chance.shuffle(windows)
        groups = batches(windows, min(max(len(windows) // MIN_STEPS, BATCH[0]), BATCH[-1]))
        for group in chance.sample(groups, len(groups)):
            places = [place for window in group for place in window.places]
            right = [numbers[chosen[p.corpus][p.sentence].labels[p.word]] for p in places]
            found.append((group, torch.tensor(right)))
    return found[:steps]


def label_set(corpora: list[list[Sentence]]) -> list[str]:
    """The corpora's tags, or O and both labels of each type of span."""
    seen = {label for own in corpora for s in own for label in s.labels} - {UNKNOWN}
    tags = sorted(label for label in seen if not SPAN_LABEL.fullmatch(label))
    types = sorted({label[2:] for label in seen.difference(tags)} - {""})
    if tags and (types or "O" in seen):
        raise BadInput(f"the corpora mark spans, but {tags[0]} has no B- or I- before it")
    if not tags and not types:
        raise BadInput("the corpora have no spans to learn from")
    return tags or ["O", *(prefix + name for name in types for prefix in ("B-", "I-"))]


def train(encoder: str, corpora: list[list[Sentence]], steps: int | None, output: Path) -> None:
    labels = label_set(corpora)
    spaced = not any("0" in sentence.spacings for own in corpora for sentence in own)
    teacher = Teacher(encoder, labels, len(corpora), spaced)
    order = lessons(teacher, corpora, steps)

    # The network may run on rounded weights; the optimiser keeps exact ones.
    exact = {name: p.detach().clone() for name, p in tuned_parameters(teacher).items()}
    rounded = tuned_parameters(teacher.to(fastest_type()))
    optimiser = torch.optim.AdamW(
        [{"params": [exact[n] for n in exact if n.startswith("heads") == h]} for h in (0, 1)],
        fused=True,
    )
    checkpoint = unfinished(output, encoder, corpora, steps)
    done, total = 0, 0.0
    if checkpoint.exists():
        done, weights, state = torch.load(checkpoint)
        optimiser.load_state_dict(state)
        for name, weight in weights.items():
            exact[name].copy_(weight)
        print(f"resuming after step {done:,}", flush=True)
    for step, (windows, right) in enumerate(order[done:], done + 1):
        for name, weight in exact.items():
            rounded[name].data.copy_(weight)
        loss = nn.functional.cross_entropy(teacher(windows), right, reduction="sum") / len(right)
        gradients = torch.autograd.grad(loss, list(rounded.values()))
        for weight, gradient in zip(exact.values(), gradients, strict=True):
            weight.grad = gradient.float()
        nn.utils.clip_grad_norm_(exact.values(), 1.0)
        rate = min(step / math.ceil(len(order) / 20), 1 - (step - 1) / len(order))
        for group, size in zip(optimiser.param_groups, (ENCODER_STEP, HEAD_STEP), strict=True):
            group["lr"] = rate * size
        optimiser.step()
        total += loss.item()
        if step % 50 == 0:
            print(f"step {step:,} of {len(order):,}: loss {total / 50:.4f}", flush=True)
            total = 0.0
        if step % STEPS_PER_CHECKPOINT == 0:
            save((step, exact, optimiser.state_dict()), checkpoint)
    folder = Path(encoder)
    source = str(folder.resolve()) if folder.is_dir() else encoder
    arguments = (source, labels, len(corpora), spaced)
    save((arguments, {name: weight.bfloat16() for name, weight in exact.items()}), output)
    checkpoint.unlink(missing_ok=True)


def save(content: object, path: Path) -> None:
    with whole(path) as draft:
        torch.save(content, draft)
