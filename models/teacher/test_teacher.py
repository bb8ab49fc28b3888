"""Trains and runs the scripts on a tiny encoder with random weights."""

import contextlib
import json
import tempfile
import unittest
import zipfile
from pathlib import Path
from unittest import mock

import numpy as np
import onnx
from tokenizers import Tokenizer, models, normalizers
from transformers import BertConfig, BertModel

import kinds
import teacher

WORDS = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "ann", "le", "##e", "saw", "oslo", "."]


def write_encoder() -> None:
    size = {"hidden_size": 24, "intermediate_size": 96, "num_hidden_layers": 1}
    weights = BertModel(BertConfig.from_dict({"vocab_size": len(WORDS), **size})).state_dict()
    arrays = [onnx.numpy_helper.from_array(array.numpy(), name) for name, array in weights.items()]
    tokenizer = Tokenizer(models.WordPiece({word: i for i, word in enumerate(WORDS)}))
    tokenizer.normalizer = normalizers.Lowercase()
    with zipfile.ZipFile("encoder.jar", "w") as jar:
        graph = onnx.helper.make_graph([], "encoder", [], [], arrays)
        jar.writestr("e.onnx", onnx.helper.make_model(graph).SerializeToString())
        jar.writestr("e-tokenizer.json", tokenizer.to_str())


class TestTeacher(unittest.TestCase):
    def test_a_span_never_opens_with_i(self) -> None:
        scores = np.array([[2, 1, 0, 0, 0, 0, 0], [0, 0, 5, 0, 0, 0, 0]])
        self.assertEqual(["B-PER", "I-PER"], teacher.best_labels(scores))

    def test_it_learns_and_labels_by_character(self) -> None:
        with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
            write_encoder()
            Path("vectors").write_text("ann 1 0\noslo 0 1\nsaw -1 -1\n")
            Path("corpus").write_text("Ann\tB-PER\nLee\tI-PER\nsaw\tO\nOslo\tB-LOC\n.\t?\n\n" * 200)
            Path("text").write_text("Ann  Lee saw Oslo\n\n" + "Ann Lee saw Oslo . " * 50 + "\n")
            with mock.patch.multiple(teacher, EPOCHS=150, STEP_SIZE=1e-2):
                teacher.train("encoder.jar", "vectors", "corpus")
            teacher.label("teacher.pt", "text")
            short, long = map(json.loads, Path("labelled.jsonl").read_text().splitlines())
            self.assertEqual([[0, 8, "PER"], [13, 17, "LOC"]], short["spans"])
            self.assertIn([931, 938, "PER"], long["spans"])
            kinds.main("vectors", "labelled.jsonl")
            lines = Path("kinds.txt").read_text().splitlines()
            listed = [line[: line.index("\t") + 2] for line in lines]
            self.assertEqual(["ann\tP", "oslo\tL", "saw\tw"], listed)
