"""Fine-tunes a pretrained encoder to find spans or tags, and lets it label text for a fast model.

Files are what `crf convert --gaps` writes. A run that was stopped goes on where it was.
"""

import argparse
import sys
from pathlib import Path

from transformers.utils import logging

import corpus
import labelling
import training
from columns import BadInput


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def parser() -> argparse.ArgumentParser:
    both = argparse.ArgumentParser(description=__doc__)
    commands = both.add_subparsers(dest="command", required=True)
    train = commands.add_parser("train", help="learn from labelled sentences")
    train.add_argument("files", nargs="+", metavar="CORPUS", help="the first sets the convention")
    train.add_argument("-o", "--output", type=Path, default="teacher.pt")
    train.add_argument(
        "--encoder",
        default="FacebookAI/xlm-roberta-base",
        help="a model of BERT's kind: its name on Hugging Face, or a folder (default: %(default)s)",
    )
    train.add_argument("--steps", type=positive, help="default: two epochs, and at least 300")
    label = commands.add_parser("label", help="label raw text, each distinct sentence once")
    label.add_argument("teacher", type=Path)
    label.add_argument("files", nargs="+", metavar="TEXT")
    label.add_argument("-o", "--output", type=Path, default="labelled.txt")
    label.add_argument(
        "--words", type=positive, help="label only so many, in the sentences richest in names"
    )
    return both


def main(arguments: list[str]) -> None:
    given = parser().parse_args(arguments)
    logging.set_verbosity_error()
    logging.disable_progress_bar()
    inputs = [*map(Path, given.files), *([given.teacher] if given.command == "label" else [])]
    if given.output.is_dir() or not given.output.parent.is_dir():
        raise BadInput(f"--output {given.output}: no file can be written there")
    if given.output.resolve() in [file.resolve() for file in inputs]:
        raise BadInput(f"--output {given.output} is also an input")
    files = [corpus.read(path, labelled=given.command == "train") for path in given.files]
    if given.command == "train":
        training.train(given.encoder, files, given.steps, given.output)
    else:
        sentences = labelling.richest([s for own in files for s in own], given.words)
        labelling.label(given.teacher, sentences, given.output)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except (BadInput, OSError) as fault:
        sys.exit(f"teacher.py: {fault}")
