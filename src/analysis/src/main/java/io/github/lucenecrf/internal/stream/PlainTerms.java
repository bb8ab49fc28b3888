package io.github.lucenecrf.internal.stream;

import org.apache.lucene.analysis.standard.StandardAnalyzer;

/**
 * The commonest of Lucene's standard terms, which are found faster without its scanner: a run of
 * ASCII letters, or a Han character, before a character that is sure to end it.
 */
final class PlainTerms {
  /** The most characters in a standard term. */
  static final int MAX_LENGTH = StandardAnalyzer.DEFAULT_MAX_TOKEN_LENGTH;

  private PlainTerms() {}

  /** The end of such a term at {@code from}, which is before {@code limit}; else {@code from}. */
  static int end(char[] text, int from, int limit) {
    int cap = Math.min(limit - 2, from + MAX_LENGTH);
    int at = from;
    while (at < cap && (char) ((text[at] | 0x20) - 'a') < 26) {
      at++;
    }
    if (at == from) {
      return from < cap
              && isHan(text[from])
              && (isHan(text[from + 1]) || startsNone(text[from + 1]))
          ? from + 1
          : from;
    }
    // Some marks join the letters on their two sides, so no letter may follow any but these.
    char next = text[at];
    return next == ' '
            || next == ','
            || next == '-'
            || (startsNone(next) && startsNone(text[at + 1]))
        ? at
        : from;
  }

  /** Whether this is one of the common characters that neither start a term nor attach to one. */
  static boolean startsNone(char c) {
    return (c <= '/' && c != '#' && c != '*')
        || (c >= ':' && c <= '@')
        || (c >= '‘' && c <= '”')
        || c == '，'
        || c == '。'
        || c == '、';
  }

  /** Later ones are unassigned in some versions of Unicode. */
  private static boolean isHan(char c) {
    return c >= 0x4E00 && c <= 0x9FA5;
  }
}
