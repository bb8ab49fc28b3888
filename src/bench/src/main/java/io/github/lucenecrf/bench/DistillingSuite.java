package io.github.lucenecrf.bench;

import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The manual's way from a few hundred sentences and raw text to a model, beside --borrow alone. */
final class DistillingSuite {
  private DistillingSuite() {}

  static void run(Folders folders, Pattern only) throws IOException, InterruptedException {
    Table.head("F1 | Sentences | Words of raw text | `--borrow` | Through the teacher | Minutes");
    if (only.matcher("MultiCoNER").find()) {
      row(folders, "MultiCoNER 1", "multiconer-en", "dev", 51);
    }
    if (only.matcher("AnnoCTR").find()) {
      row(folders, "AnnoCTR", "annoctr", "test", 21);
    }
  }

  /** One in so many of the corpus's training sentences keeps its labels. */
  private static void row(Folders folders, String name, String corpus, String part, int oneIn)
      throws IOException, InterruptedException {
    Path all = folders.corpus(corpus + "/train.conll.gz");
    Path test = folders.corpus(corpus + "/" + part + ".conll.gz");
    Path work = Folders.work();
    Path labelled = work.resolve("labelled.txt");
    Path raw = work.resolve("raw.txt");
    Path teacher = work.resolve("teacher.pt");
    Path taught = work.resolve("taught.txt");
    Path model = work.resolve("distilled.crf");
    TimedRun.crf("", "convert --gaps --scheme iob2 --sample 1/" + oneIn + " -o", labelled, all);
    TimedRun.crf("", "convert --gaps --keep 0 -o", raw, all);

    TimedRun.crf("", "train --borrow --no-score -o", model, labelled);
    double borrowed = TimedRun.crf("", "eval --json -m", model, test).number("f1");
    double seconds =
        TimedRun.teacher("train -o", teacher, labelled).seconds()
            + TimedRun.teacher("label -o", taught, teacher, raw).seconds()
            + TimedRun.crf("", "train --borrow --weights 1,0.3 -o", model, labelled, taught)
                .seconds();
    Table.row(
        "%s | %d | %,d | %.1f | %.1f | %.0f",
        name,
        folders.read(labelled.toString()).sentences().size(),
        folders.read(taught.toString()).sentences().stream().mapToInt(Sentence::length).sum(),
        borrowed,
        TimedRun.crf("", "eval --json -m", model, test).number("f1"),
        seconds / 60);
  }
}
