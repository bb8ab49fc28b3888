package io.github.lucenecrf.bench;

import java.io.IOException;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;

/** Builds an analyzer in a fresh JVM, and prints how long that took and how much heap it holds. */
public final class LoadRun {
  private LoadRun() {}

  /** Takes a tokenizer and the models after it, separated by commas. */
  public static void main(String[] args) throws IOException {
    String[] models = args[0].split(",", 2);
    CustomAnalyzer.builder()
        .withTokenizer("standard")
        .addTokenFilter("lowercase")
        .build()
        .close(); // Lucene's own start-up
    long before = heap();
    long start = System.nanoTime();
    try (Analyzer analyzer =
        CustomAnalyzer.builder()
            .withTokenizer("crf", "model", models[0])
            .addTokenFilter("crfTag", "model", models[1])
            .build()) {
      analyzer.tokenStream("text", "").close();
      double seconds = (System.nanoTime() - start) / 1e9;
      Table.row("%s | %.2f | %.0f", args[0], seconds, (heap() - before) / 1e6);
    }
  }

  private static long heap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
