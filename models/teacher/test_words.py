"""Runs the scripts for word lists on a tiny pipeline whose vectors give the answers away."""

import contextlib
import shutil
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import numpy as np
import spacy

import classes
import pipeline
from columns import rows, write
from readings import readings


class WordsTest(unittest.TestCase):
    def test_other_forms_follow_the_common_words(self):
        chosen = pipeline.choose(
            ["Und", ",", "gehen", "und"], [["ging", "V", "gehen"], ["x", "N", "y"]]
        )
        self.assertEqual(["und", "gehen", "ging"], chosen)

    def test_a_tag_stands_for_the_parts_of_speech_whose_lemmas_agree(self):
        stems = ["walk", "talk", "jump", "kick", "lift"]
        dictionary = [[stem + "ed", "V:past", stem] for stem in stems]
        treebank = [[stem + "ed", "VERB", stem] for stem in stems[:4]]
        treebank += [[stem + "ed", "ADJ", stem + "ed"] for stem in stems[:4]]
        found = list(readings([row[0] for row in dictionary], dictionary, treebank))
        self.assertEqual([["lifted", "VERB", "lift"], []], found[-2:])
        self.assertEqual(10, len(found))

    def test_words_that_no_corpus_has_get_the_kind_of_their_neighbours(self):
        random = np.random.default_rng(0)
        words = ["".join(random.choice(list("abcdefgh"), 8)) for _ in range(1200)]
        with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
            blank = spacy.blank("xx")
            for i, word in enumerate(words):
                vector = random.normal(size=8) + 6 * (i // 4 % 2)
                blank.vocab.set_vector(word.capitalize(), vector.astype("float32"))
            blank.to_disk(Path(folder, "blank"))
            shutil.make_archive("package", "zip", "blank")
            write("none", [])
            labels = ["B-PER", "B-LOC"]
            write("corpus", ([w, labels[i // 4 % 2]] for i, w in enumerate(words[:1000])))
            write("abroad", [["Zagreb", "B-LOC"], ["liegt", "O"]])
            pipeline.words("package.zip", "none")
            classes.main("kinds", "package.zip", "words.txt", "none", "none", "corpus", "abroad")
            kinds = {word: value[0] for word, value in rows("classes.txt")}
            self.assertEqual("PPPPLLLL" * 24, "".join(kinds[word] for word in words[1008:]))
            self.assertEqual(["zagreb"], list(kinds)[1200:])
            write("more", [["opole 0.5 1"]])
            classes.main("kinds", *"package.zip words.txt none none corpus abroad more".split())
            self.assertIn("opole", dict(rows("classes.txt")))
            with mock.patch.object(classes, "CLUSTERS", 2):
                classes.main("clusters", "package.zip", "words.txt")
            clusters = dict(rows("classes.txt"))
            self.assertEqual(2, len({(clusters[w], i // 4 % 2) for i, w in enumerate(words)}))
