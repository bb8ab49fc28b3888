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
  SEGMENTED,
  UNDERSCORE,
  PIPES,
  WEBANNO,
  SPACY,
  LABEL_STUDIO,
  CLUENER,
  BRAT,
  OPENNLP,
  RASA,
  XML;

  public static final String WRITTEN =
      "columns, conllu, uner, crfsuite, jsonl, csv, slash, segmented";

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
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
