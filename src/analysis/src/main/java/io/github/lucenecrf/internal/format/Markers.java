package io.github.lucenecrf.internal.format;

import java.util.Arrays;
import java.util.HexFormat;

/**
 * The terms that make labels searchable. They are a stored format: see docs/formats.md.
 *
 * <p>A label's marker has no capital and no letter beyond ASCII, and ends in a control character,
 * so that lower-casing, ASCII folding and stemmers leave it alone.
 */
public final class Markers {
  /** Opens and closes a marker, and separates its parts. */
  public static final char SEPARATOR = '\u001F';

  /** Replaces {@link #SEPARATOR} at the start of a term that came from text. */
  public static final char DISARMED = '\uFFFD';

  /** The type of a marker token. */
  public static final String TYPE = "<CRF>";

  /** What a marker says of its position. */
  public enum Role {
    /** The word has the label. */
    TAG('t'),
    /** The first indexed word of a span. */
    BEGIN('b'),
    /** A later word of the span that the nearest BEGIN before it opened. */
    INSIDE('i');
    private final char letter;

    Role(char letter) {
      this.letter = letter;
    }
  }

  /**
   * On each position that carries on the word of the position before. No model's layer has an empty
   * name, so that layer is the text's own structure.
   */
  public static final String INSIDE_WORD = term("", "word", Role.INSIDE);

  /** On the first position of each sentence. */
  public static final String SENTENCE = term("", "sentence", Role.BEGIN);

  private Markers() {}

  public static String term(String layer, String label, Role role) {
    return SEPARATOR
        + escape(layer)
        + SEPARATOR
        + escape(label)
        + SEPARATOR
        + role.letter
        + SEPARATOR;
  }

  /** The length of the marker of a lemma that has so many characters. */
  public static int lemmaLength(int characters) {
    return 2 + 2 * characters;
  }

  /**
   * Turns the lemma at the start of an array into its marker: two separators, and each character
   * with one after it, so that no wildcard finds a run of its letters. A pair of surrogates has its
   * two separators after both.
   */
  public static void spellLemma(char[] text, int length) {
    for (int i = length - 1; i >= 0; i--) {
      boolean second = i > 0 && Character.isSurrogatePair(text[i - 1], text[i]);
      text[2 * i + 3] = SEPARATOR;
      text[2 * i + 2] = second ? SEPARATOR : text[i];
      if (second) {
        text[2 * i + 1] = text[i];
        text[2 * i] = text[--i];
      }
    }
    text[0] = SEPARATOR;
    text[1] = SEPARATOR;
  }

  public static String lemma(String lemma) {
    char[] text = Arrays.copyOf(lemma.toCharArray(), lemmaLength(lemma.length()));
    spellLemma(text, lemma.length());
    return new String(text);
  }

  /** Whether a term is the marker of a sentence or of a word's part. */
  public static boolean isStructure(String term) {
    return term.equals(INSIDE_WORD) || term.equals(SENTENCE);
  }

  /** Whether a term is a word of the text, or the marker of a lemma. */
  public static boolean isWord(String term) {
    return term.indexOf(SEPARATOR) != 0 || (term.indexOf(SEPARATOR, 1) == 1 && !isStructure(term));
  }

  private static String escape(String name) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
        escaped.append(c);
      } else if (c >= 'A' && c <= 'Z') {
        escaped.append('^').append(Character.toLowerCase(c));
      } else {
        escaped.append('%').append(HexFormat.of().toHexDigits(c));
      }
    }
    return escaped.toString();
  }
}
