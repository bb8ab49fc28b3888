package io.github.lucenecrf.bench;

import java.io.IOException;
import java.lang.ref.Reference;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;

/**
 * Builds an analyzer in a fresh JVM. Prints the seconds until it has labelled a word, the heap that
 * it then holds, and the heap after a file of texts.
 */
public final class LoadRun {
  private static final int ROUNDS = 7;

  private LoadRun() {}

  /** Runs each chain in JVMs of its own, in turns, and prints the medians. */
  static void suite(Folders folders) throws IOException, InterruptedException {
    RunningText.write(folders);
    OpenNlpModels.prepare(folders);
    List<Workload> chains =
        List.of(
            Workload.OPENNLP_CHUNK,
            Workload.POS,
            Workload.ALL,
            Workload.MARKED,
            Workload.CHINESE_POS,
            Workload.GERMAN,
            Workload.RUSSIAN);
    double[][][] figures = new double[chains.size()][3][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int c = 0; c < chains.size(); c++) {
        String[] printed =
            TimedRun.java(LoadRun.class, chains.get(c).name()).output().strip().split(" ", -1);
        for (int f = 0; f < printed.length; f++) {
          figures[c][f][round] = Double.parseDouble(printed[f]);
        }
      }
    }
    Table.head(
        "Chain, in a new JVM | Seconds to load | To OpenNLP's | Heap held, MB | After its text");
    for (int c = 0; c < chains.size(); c++) {
      double[] medians = Stream.of(figures[c]).mapToDouble(PairedSuite::median).toArray();
      Table.row(
          "%s | %.2f | %.1f | %.0f | %s",
          chains.get(c).title,
          medians[0],
          medians[0] / PairedSuite.median(figures[0][0]),
          medians[1],
          c == 0 ? "" : Math.round(medians[2]));
    }
  }

  /** Takes the name of a {@link Workload}. */
  public static void main(String[] args) throws IOException {
    Workload workload = Workload.valueOf(args[0]);
    List<String> texts = workload.texts();
    try (Analyzer plain = Workload.chain(Workload.INDEX_STANDARD.steps)) {
      SpeedBenchmark.consume(plain, "word"); // Lucene's own start-up
    }
    String steps = String.join("; ", Workload.split(workload.steps));
    long before = heap();
    long start = System.nanoTime();
    try (Analyzer analyzer = Workload.chain(steps)) {
      SpeedBenchmark.consume(analyzer, "word");
      double seconds = (System.nanoTime() - start) / 1e9;
      long loaded = heap();
      for (int i = 0; i < texts.size() && workload != Workload.OPENNLP_CHUNK; i++) {
        SpeedBenchmark.consume(analyzer, texts.get(i)); // OpenNLP would take minutes
      }
      System.out.println(seconds + " " + (loaded - before) / 1e6 + " " + (heap() - before) / 1e6);
    } finally {
      Reference.reachabilityFence(texts);
    }
  }

  private static long heap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
