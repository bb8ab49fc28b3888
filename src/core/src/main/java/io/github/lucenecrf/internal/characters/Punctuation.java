package io.github.lucenecrf.internal.characters;

/** Which tokens are punctuation, and which of those end a sentence. */
public final class Punctuation {
  private static final String STOPS = ".!?。！？｡؟।";
  private static final String CLOSERS = ")]}’”»」』）】》";

  private static final int CATEGORIES =
      1 << Character.CONNECTOR_PUNCTUATION
          | 1 << Character.DASH_PUNCTUATION
          | 1 << Character.START_PUNCTUATION
          | 1 << Character.END_PUNCTUATION
          | 1 << Character.INITIAL_QUOTE_PUNCTUATION
          | 1 << Character.FINAL_QUOTE_PUNCTUATION
          | 1 << Character.OTHER_PUNCTUATION;

  private Punctuation() {}

  /** Whether this is Unicode punctuation or an ASCII symbol. Emoji and other symbols are not. */
  public static boolean isMark(int codePoint) {
    return codePoint < 0x7F
        ? codePoint > ' ' && !Character.isLetterOrDigit(codePoint)
        : (CATEGORIES >> Character.getType(codePoint) & 1) != 0;
  }

  /** Whether the token consists of one or more {@linkplain #isMark marks}. */
  public static boolean isToken(char[] text, int from, int to) {
    for (int i = from; i < to; ) {
      int codePoint = Character.codePointAt(text, i, to);
      if (!isMark(codePoint)) {
        return false;
      }
      i += Character.charCount(codePoint);
    }
    return to > from;
  }

  /** Whether the token is a run of full stops, question or exclamation marks, but no ellipsis. */
  public static boolean endsSentence(char[] text, int from, int to) {
    return consistsOf(STOPS, text, from, to) && !(to - from > 1 && consistsOf(".", text, from, to));
  }

  /** Whether the token is a closing bracket or quote. */
  public static boolean closes(char[] text, int from, int to) {
    return consistsOf(CLOSERS, text, from, to);
  }

  private static boolean consistsOf(String marks, char[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (Character.isLetter(text[i]) || marks.indexOf(text[i]) < 0) {
        return false;
      }
    }
    return to > from;
  }
}
