package io.github.lucenecrf.internal.language;

/** The ways in which a language makes the spellings of a word one term. */
public enum Folding {
  /** Full-width letters and half-width kana. */
  WIDTH,
  /** Characters of no width, and combining accents. */
  INVISIBLE,
  ELISION,
  ACCENTS,
  /** The letters that are typed for one. */
  APOSTROPHES,
  /** English 's. */
  POSSESSIVE,
  /** Russian ё. */
  YO;

  /** A lemma model knows words as they are spelt, so the others must wait for it. */
  boolean precedesLemmas() {
    return this == WIDTH || this == INVISIBLE;
  }

  Component filter(Language language) {
    return switch (this) {
      case WIDTH -> Component.of("cjkWidth");
      // It starts with a range, since that passes over plain letters fastest.
      case INVISIBLE ->
          replace(
              "[\\u00AD-\\x{E01EF}&&[\\p{Cf}\\u0300-\\u036F\\uFE00-\\uFE0F\\x{E0100}-\\x{E01EF}]]",
              "");
      // Lucene's own filter would need the words in a file.
      case ELISION -> replace("^(" + String.join("|", language.elisions()) + ")['’]", "");
      case ACCENTS -> Component.of("asciiFolding");
      case APOSTROPHES -> replace("[\\u02BB-\\u02BC]", "'");
      case POSSESSIVE -> Component.of("englishPossessive");
      case YO -> replace("ё", "е");
    };
  }

  private static Component replace(String pattern, String replacement) {
    return Component.of("patternReplace", "pattern", pattern, "replacement", replacement);
  }
}
