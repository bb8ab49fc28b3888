"""Runs the teacher as a user would, on a small encoder from Hugging Face."""

import contextlib
import io
import random
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import numpy as np
import torch
from transformers import AutoModel, AutoTokenizer

import corpus
import labelling
import network
import teacher
import training
from columns import BadInput
from corpus import Sentence

ENCODER = "sentence-transformers/all-MiniLM-L6-v2"
CRF = str(Path(__file__).resolve().parents[2] / "bin/crf")
SEEN = ["beer", "wine", "green tea", "coffee", "cider", "orange juice", "gin", "milk"]
UNSEEN = ["vodka", "whisky", "rum", "lemonade"]
THINGS = ["chair", "book", "ticket", "hat", "lamp", "pen", "coat", "map"]
FRAMES = ["Kim bought some {} today.", "The {} was cheap.", "We like {} a lot.", "Bo had the {}."]


def run(*arguments):
    with contextlib.redirect_stdout(io.StringIO()) as out:
        teacher.main([str(argument) for argument in arguments])
    return out.getvalue()


def crf(*arguments, text=None):
    command = [CRF, *map(str, arguments)]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


def plain(text):
    return Sentence(text.split(), ["1"] * len(text.split()), ["?"] * len(text.split()))


class TeacherTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.enterClassContext(
            contextlib.chdir(cls.enterClassContext(tempfile.TemporaryDirectory()))
        )
        marked = [f"<START:DRINK> {drink} <END>" for drink in SEEN]
        lines = [frame.format(word) for frame in FRAMES for word in marked + THINGS]
        random.Random(0).shuffle(lines)
        Path("drinks.txt").write_text("\n".join(lines).replace(".", " .") + "\n")
        crf("convert", "--gaps", "--scheme", "iob2", "-o", "gold.txt", "drinks.txt")
        raw = [frame.format(word) for frame in FRAMES for word in [*UNSEEN, "table", "shoe"]]
        Path("raw.txt").write_text(" ".join(raw))
        crf("convert", "--text", "--gaps", "-o", "text.txt", "raw.txt")
        run("train", "--encoder", ENCODER, "--steps", 80, "gold.txt")

    def test_a_student_learns_words_that_only_its_teacher_knew(self):
        run("label", "teacher.pt", "text.txt", "-o", "taught.txt")
        columns = ["--columns", "word,gap-before,drink"]
        crf("train", *columns, "--gate", "-o", "student.crf", "gold.txt", "taught.txt")
        found = crf("tag", "--text", "-m", "student.crf", text="Bo had the vodka. Bo had the shoe.")
        self.assertEqual(["vodka\tB-DRINK"], [row for row in found.split("\n") if "DRINK" in row])

    def test_it_teaches_tags_too(self):
        tags = Path("gold.txt").read_text().replace("\tO\n", "\tINERT\n")
        Path("tags.txt").write_text(tags.replace("B-DRINK", "WET").replace("I-DRINK", "WET"))
        run("train", "--encoder", ENCODER, "--steps", 40, "-o", "tagger.pt", "tags.txt")
        run("label", "tagger.pt", "text.txt", "-o", "tagged.txt")
        self.assertIn("the\t1\tINERT\nvodka\t1\tWET\n", Path("tagged.txt").read_text())

    def test_a_folder_serves_as_the_hub_does_and_a_stopped_run_goes_on(self):
        for kind in (AutoModel, AutoTokenizer):
            kind.from_pretrained(ENCODER).save_pretrained("encoder")
        run("train", "--encoder", ENCODER, "--steps", 6, "-o", "whole.pt", "gold.txt")
        resumed = ["train", "--encoder", "encoder", "--steps", 6, "-o", "resumed.pt", "gold.txt"]
        save = training.save

        def stop(content, path):
            save(content, path)
            raise KeyboardInterrupt

        with mock.patch.multiple(training, STEPS_PER_CHECKPOINT=4, save=stop):
            self.assertRaises(KeyboardInterrupt, run, *resumed)
        self.assertIn("resuming after step 4", run(*resumed))
        torch.testing.assert_close(torch.load("whole.pt")[1], torch.load("resumed.pt")[1])
        self.assertEqual([], list(Path().glob("resumed.pt.*")))

    def test_stopped_labelling_keeps_its_parts(self):
        run("label", "teacher.pt", "text.txt", "-o", "at-once.txt")
        label = labelling.labelled_lines
        calls = []

        def stop_at_the_third(model, sentences):
            calls.append(sentences)
            if len(calls) == 3:
                raise KeyboardInterrupt
            return label(model, sentences)

        arguments = ["label", "teacher.pt", "text.txt", "-o", "parts.txt"]
        with mock.patch.multiple(labelling, SENTENCES_PER_PART=6, labelled_lines=stop_at_the_third):
            self.assertRaises(KeyboardInterrupt, run, *arguments)
            run(*arguments)
        self.assertEqual(5, len(calls))
        self.assertEqual(calls[2], calls[3])
        words = [[s.words for s in corpus.read(f, True)] for f in ("at-once.txt", "parts.txt")]
        self.assertEqual(*words)

    def test_every_word_has_one_place_however_odd_or_long_its_sentence(self):
        model = labelling.load(Path("teacher.pt"))
        model.spaced = False
        joined = Sentence(["in", "side", "\u200b"], ["1", "0", "1"], ["?"] * 3)
        sentences = [plain("\u200b"), joined, plain("go " * 300), plain("ab." * 200 + " end")]
        windows = list(model.windows(sentences))
        places = [place for window in windows for place in window.places]
        expected = [(s, w) for s, own in enumerate(sentences) for w in range(len(own.words))]
        self.assertEqual(expected, [(place.sentence, place.word) for place in places])
        self.assertLessEqual(max(len(window.subwords) for window in windows), network.WINDOW)
        self.assertEqual([(2 + 1, False, True), (2 + 1, True, False)], [p[:3] for p in places[1:3]])

    def test_raw_text_is_spaced_as_the_corpus_was(self):
        model = labelling.load(Path("teacher.pt"))
        joined = Sentence(["in", "side"], ["1", "0"], ["?"] * 2)
        self.assertEqual(list(model.windows([plain("in side")])), list(model.windows([joined])))
        Path("close.txt").write_text(Path("gold.txt").read_text().replace(".\t1", ".\t0"))
        run("train", "--encoder", ENCODER, "--steps", 1, "-o", "close.pt", "close.txt")
        self.assertFalse(labelling.load(Path("close.pt")).spaced)

    def test_files_as_users_save_them_read_the_same(self):
        text = Path("gold.txt").read_text()
        Path("windows.txt").write_bytes(("\ufeff" + text.rstrip()).replace("\n", "\r\n").encode())
        self.assertEqual(corpus.read("gold.txt", True), corpus.read("windows.txt", True))

    def test_bad_input_is_named(self):
        Path("two.txt").write_text("Kim\t1\tB-PER\nran\tO\n")
        Path("latin.txt").write_bytes("Zo\xeb\t1\tB-PER\n".encode("latin-1"))
        Path("outside.txt").write_text("ran\t1\tO\n")
        Path("ends.txt").write_text("Kim\t1\tS-PER\n")
        Path("bare.txt").write_text("Kim\t1\tPER\nran\t1\tO\n")
        Path("empty.txt").write_text("\n")
        for arguments, message in [
            ("train two.txt", "two.txt:2: expected a word, its spacing and a tag or IOB2 label"),
            ("train text.txt", "text.txt:1: expected"),
            ("train latin.txt", "latin.txt:1: the line is not UTF-8"),
            ("train ends.txt", "ends.txt:1: .*--scheme iob2"),
            ("train bare.txt", "PER has no B- or I-"),
            ("train outside.txt", "no spans"),
            ("train empty.txt", "empty.txt: the file has no words"),
            ("train gold.txt -o gold.txt", "is also an input"),
            ("train gold.txt -o no/such.pt", "no file can be written there"),
            ("label teacher.pt raw.txt", "raw.txt:1: .*crf convert --gaps --text"),
            ("label gold.txt text.txt", "gold.txt: this is no file that"),
        ]:
            with self.subTest(arguments), self.assertRaisesRegex(BadInput, message):
                run(*arguments.split())
        command = [sys.executable, teacher.__file__, "train", "missing.txt"]
        ended = subprocess.run(command, capture_output=True, text=True)
        self.assertEqual(1, ended.returncode)
        self.assertRegex(ended.stderr, r"\Ateacher.py: .*missing.txt.\n\Z")


class LabellingTest(unittest.TestCase):
    def test_an_inside_label_follows_its_own_type(self):
        labels = ["O", "B-PER", "I-PER", "B-ORG", "I-ORG"]
        scores = np.array([[0, 2, 3, 1, 0], [0, 0, 1, 0, 1.5], [1, 0, 0, 0, 0]])
        self.assertEqual(["B-PER", "I-PER", "O"], labelling.best_labels(scores, labels))

    def test_the_richest_sentences_are_taken_once_and_in_order(self):
        texts = ["The cat sat", "The Zorn met Ibbs", "The dog sat", "Quill left", "Quill left"]
        chosen = labelling.richest([plain(text) for text in texts], 6)
        self.assertEqual([plain(texts[1]), plain(texts[3])], chosen)
