package io.github.lucenecrf.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The experiment of Du Xiaoqin's lecture notes on linear-chain CRFs (2020): CoNLL-2000 chunking
 * with every observation on label pairs too. Its optimum is known, so it checks results as well as
 * time.
 */
final class LectureSuite {
  private static final int WEIGHTS = 1_051_501;
  private static final double INITIAL_LOSS = 654_457.1455;
  private static final double LOSS = 943.115;
  private static final int CORRECT = 45_488;

  private LectureSuite() {}

  static void run(Folders folders) throws IOException, InterruptedException {
    Path model = Folders.work().resolve("lecture.crf");
    TimedRun train =
        TimedRun.crf(
            "",
            "train --boundary skip --pairs seen --algorithm lbfgs --l1 0 --l2 0.05 --tolerance 1e-9 --json --template",
            folders.data().resolve("oracles/chunking-edges.template"),
            "-o",
            model,
            folders.corpus("conll2000/train.txt"));
    TimedRun eval = TimedRun.crf("", "eval --json -m", model, folders.corpus("conll2000/test.txt"));
    Table.head("Figure | Measured | Known");
    List<Boolean> right =
        List.of(
            row("Weights", "%,.0f", train.number("weights"), WEIGHTS, 0),
            row(
                "Loss at zero",
                "%,.4f",
                train.number("initialLoss"),
                INITIAL_LOSS,
                INITIAL_LOSS * 1e-4),
            row("Minimum", "%,.3f", train.number("loss"), LOSS, LOSS * 1e-4),
            row("Tokens right", "%,.0f", eval.number("correct"), CORRECT, 5));
    Table.row("Iterations | %.0f |", train.number("iterations"));
    Table.row("Seconds, whole process | %.0f |", train.seconds());
    if (right.contains(false)) {
      throw new IOException("the results differ from the known ones");
    }
  }

  private static boolean row(
      String name, String format, double measured, double known, double tolerance) {
    Table.row("%s | " + format + " | " + format, name, measured, known);
    return Math.abs(measured - known) <= tolerance;
  }
}
