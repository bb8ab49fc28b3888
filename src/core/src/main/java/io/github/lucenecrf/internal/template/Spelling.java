package io.github.lucenecrf.internal.template;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.characters.Punctuation;

/** Functions that merge spellings of one word, or reduce it to its look. */
public enum Spelling implements TokenFunction {
  /** Lower case, code point by code point, whatever the locale. */
  LOWER {
    @Override
    public void apply(Chars text, int from) {
      char[] chars = text.array();
      for (int i = from; i < text.length(); ) {
        if (chars[i] < 0x80) {
          chars[i] = ASCII_LOWER[chars[i]];
          i++;
          continue;
        }
        // Simple case mappings stay within their plane, so the length does not change.
        int lower = Character.toLowerCase(Character.codePointAt(chars, i, text.length()));
        i += Character.toChars(lower, chars, i);
      }
    }
  },

  /** Curly quotes, typographic hyphens and full-width forms as their ASCII counterparts. */
  FOLD {
    @Override
    public void apply(Chars text, int from) {
      char[] chars = text.array();
      for (int i = from; i < text.length(); i++) {
        if (chars[i] >= 0x80) {
          chars[i] = fold(chars[i]);
        }
      }
    }
  },

  /** Each run of characters of one kind as one symbol: {@code McCoy-22} is {@code XxXx-d}. */
  SHAPE {
    @Override
    public void apply(Chars text, int from) {
      char[] chars = text.array();
      int end = from;
      for (int i = from; i < text.length(); ) {
        int codePoint = Character.codePointAt(chars, i, text.length());
        i += Character.charCount(codePoint);
        char kind = codePoint < 0x80 ? ASCII_KINDS[codePoint] : kind(codePoint);
        if (kind != COMBINING && (end == from || chars[end - 1] != kind)) {
          chars[end++] = kind;
        }
      }
      text.truncate(end);
    }
  },

  /** The number of code points, as one digit: 9 stands for more too. */
  LENGTH {
    @Override
    public void apply(Chars text, int from) {
      int length = Character.codePointCount(text.array(), from, text.length() - from);
      text.truncate(from);
      text.append((char) ('0' + Math.min(length, 9)));
    }
  },

  /** One of nine classes, named in {@link #className}. */
  CLASS {
    @Override
    public void apply(Chars text, int from) {
      SHAPE.apply(text, from);
      String name = className(text.array(), from, text.length());
      text.truncate(from);
      text.append(name);
    }
  };

  private static final char COMBINING = 0;
  private static final char[] ASCII_LOWER = new char[0x80];
  private static final char[] ASCII_KINDS = new char[0x80];

  static {
    for (char c = 0; c < 0x80; c++) {
      ASCII_LOWER[c] = Character.toLowerCase(c);
      ASCII_KINDS[c] = kind(c);
    }
  }

  /**
   * Sums up a text for {@link #keeps}: bit 0 if it has more than ASCII and common small letters,
   * bit 1 if it has A to Z.
   */
  public static int kindsOf(char[] text, int from, int to) {
    int kinds = 0;
    for (int i = from; i < to; i++) {
      kinds |= (0x7F - text[i]) >>> 31 | ((char) (text[i] - 'A') - 26) >>> 31 << 1;
    }
    return (kinds & 1) != 0 && isPlain(text, from, to) ? kinds - 1 : kinds;
  }

  /** Whether all that is not ASCII is from ß to ÿ, or a small letter of modern Cyrillic. */
  private static boolean isPlain(char[] text, int from, int to) {
    boolean plain = true;
    for (int i = from; plain && i < to; i++) {
      char c = text[i];
      plain = (c >= 0x430 && c < 0x460) || c < 0x80 || (c >= 0xDF && c < 0x100);
    }
    return plain;
  }

  /** Whether the function is sure to leave such a text, and any part of it, as it is. */
  public boolean keeps(int kinds) {
    return this == FOLD ? (kinds & 1) == 0 : this == LOWER && kinds == 0;
  }

  /** What {@link #FOLD} makes of one character. */
  public static char fold(char c) {
    return switch (c) {
      case '‘', '’', '‚', '‛', 'ʼ' -> '\'';
      case '“', '”', '„', '‟' -> '"';
      case '‐', '‑', '−' -> '-';
      default -> c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
    };
  }

  private static char kind(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.UPPERCASE_LETTER, Character.TITLECASE_LETTER -> 'X';
      case Character.LOWERCASE_LETTER -> 'x';
      case Character.DECIMAL_DIGIT_NUMBER -> 'd';
      case Character.OTHER_LETTER, Character.MODIFIER_LETTER, Character.LETTER_NUMBER ->
          Character.isIdeographic(codePoint) ? 'H' : 'a';
      case Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.FORMAT ->
          COMBINING;
      default ->
          Character.isBmpCodePoint(codePoint) && Punctuation.isMark(codePoint)
              ? (char) codePoint
              : 'S';
    };
  }

  private static String className(char[] shape, int from, int to) {
    long seen = 0; // a bit for each ASCII symbol from '@' up
    for (int i = from; i < to; i++) {
      seen |= shape[i] >> 6 == 1 ? 1L << shape[i] : 0;
    }
    boolean upper = has(seen, 'X');
    boolean lower = has(seen, 'x');
    boolean han = has(seen, 'H');
    boolean letters = upper || lower || han || has(seen, 'a');
    if (has(seen, 'd')) {
      return letters ? "alphanumeric" : "number";
    } else if (!letters) {
      return has(seen, 'S') ? "symbol" : "punctuation";
    } else if (upper) {
      return lower ? "capitalized" : "upper";
    } else if (lower) {
      return "lower";
    }
    return han ? "han" : "caseless";
  }

  private static boolean has(long seen, char kind) {
    return (seen >>> kind & 1) != 0;
  }
}
