package io.github.lucenecrf.bench;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What needs a process of its own: the bare engine and a cold start. */
final class ProcessSuite {
  private static final int ROUNDS = 7;

  private ProcessSuite() {}

  static void run(Folders folders) throws IOException, InterruptedException {
    Table.head("Work | lucene-crf | Peer | Ratio");
    engine(folders);
    Path sentence =
        Files.writeString(Folders.work().resolve("sentence.txt"), "Please book a table.");
    List<Double> cold = new ArrayList<>();
    List<Double> idle = new ArrayList<>();
    while (cold.size() < ROUNDS) {
      cold.add(TimedRun.crf("", "tag --text -m en-pos", sentence).seconds());
      idle.add(TimedRun.crf("", "--version").seconds());
    }
    Table.row(
        "`crf tag --text -m en-pos`, cold, seconds | %.2f | `crf --version`: %.2f | %.2f",
        median(cold), median(idle), median(cold) / median(idle));
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  private static void engine(Folders folders) throws IOException, InterruptedException {
    Path template = folders.data().resolve("oracles/chunking.template");
    Path theirs = Folders.work().resolve("engine.crfsuite");
    Path ours = Folders.work().resolve("engine.crf");
    Corpus train = folders.read("conll2000/train.txt");
    CrfSuiteRun.run(
        "train",
        CrfSuiteRun.attributes(
            train.with(train.names(), 2, train.sentences().subList(0, 1000)),
            template,
            "engine.attr"),
        theirs);
    TimedRun.crf(
        "",
        "import --quantize --template",
        Files.writeString(
            Folders.work().resolve("engine.template"),
            Files.readString(template).replace(':', '~')),
        "-o",
        ours,
        theirs);
    System.out.print(
        TimedRun.java(
                EngineRun.class,
                theirs.toString(),
                CrfSuiteRun.attributes(folders.read("conll2000/test.txt"), template, "test.attr")
                    .toString(),
                ours.toString(),
                folders.corpus("conll2000/test.txt").toString())
            .output());
  }
}
