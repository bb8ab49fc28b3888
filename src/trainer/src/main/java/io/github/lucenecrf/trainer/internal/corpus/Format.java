package io.github.lucenecrf.trainer.internal.corpus;

import java.util.Locale;

/** The corpus formats. */
public enum Format {
  COLUMNS,
  CONLLU,
  UNER,
  CRFSUITE,
  JSONL,
  CSV,
  SLASH,
  SEGMENTED;

  /** The format that a file's name implies; columns if it implies none. */
  public static Format ofName(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "conllu" -> CONLLU;
      case "iob2" -> UNER;
      case "attr", "crfsuite" -> CRFSUITE;
      case "jsonl", "json" -> JSONL;
      case "csv" -> CSV;
      default -> COLUMNS;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
