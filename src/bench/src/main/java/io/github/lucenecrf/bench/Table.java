package io.github.lucenecrf.bench;

import java.util.Locale;

/** Prints a Markdown table a row at a time, so that a long run shows what it has. */
final class Table {
  private Table() {}

  /** Starts a table. Bars separate the titles, as they do a row's cells. */
  static void head(String titles) {
    System.out.println("\n| " + titles + " |");
    row("---" + " | ---:".repeat(titles.split("\\|", -1).length - 1));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void row(String cells, Object... values) {
    System.out.println("| " + String.format(Locale.ROOT, cells, values) + " |");
  }
}
