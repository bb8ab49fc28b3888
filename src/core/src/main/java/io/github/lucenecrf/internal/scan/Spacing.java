package io.github.lucenecrf.internal.scan;

import io.github.lucenecrf.internal.characters.Scripts;

/**
 * What stands before a word, for a model that reads the column {@value #COLUMN}. There each value
 * is its digit.
 */
public final class Spacing {
  public static final String COLUMN = "gap-before";

  public static final int NONE = 0;

  /** Also what a sentence's first word has, and any word of which nothing is known. */
  public static final int SPACE = 1;

  /** Three spaces or more, or one between Han characters. */
  public static final int WIDE = 2;

  /** The end of a line that may have ended only because it was full. */
  public static final int WRAP = 3;

  /** A tab, or the end of any other line: a heading, an item of a list, a row of a table. */
  public static final int BREAK = 4;

  /** How many characters to either side of a piece's start {@link #before} may read. */
  static final int REACH = 256;

  /** A line of this width is prose, whatever its words. */
  private static final int FULL_WIDTH = 56;

  private Spacing() {}

  /** Classes the white space before {@code text[at]}, which has {@code [from, to)} around it. */
  static int before(char[] text, int from, int at, int to) {
    int end = at;
    int spaces = 0;
    boolean parted = false;
    boolean tab = false;
    boolean newLine = false;
    for (; end > from && (Scripts.isSpace(text[end - 1]) || isInvisible(text[end - 1])); end--) {
      parted |= !isInvisible(text[end - 1]);
      spaces += Character.isSpaceChar(text[end - 1]) ? 1 : 0;
      tab |= text[end - 1] == '\t';
      newLine |= endsLine(text[end - 1]);
    }
    if (newLine || tab) {
      return newLine && wraps(text, from, end, at, to) ? WRAP : BREAK;
    } else if (spaces > 2 || end == from) {
      return spaces > 2 ? WIDE : SPACE;
    }
    boolean han = Scripts.isCommonHan(text[end - 1]) && Scripts.isCommonHan(text[at]);
    return !parted ? NONE : han ? WIDE : SPACE;
  }

  /**
   * Whether the line that stops at {@code end} looks like prose that goes on at {@code next}. The
   * more small words it has, the narrower it may be; but a line far shorter than the next had room.
   */
  private static boolean wraps(char[] text, int from, int end, int next, int to) {
    int width = 0;
    int words = 0;
    int small = 0;
    boolean pauses = false;
    int start = end;
    for (; start > from && !endsLine(text[start - 1]); start--) {
      char c = text[start - 1];
      if (c == '\t' && start - 1 > from && !Scripts.isSpace(text[start - 2])) {
        return false;
      } else if (width < FULL_WIDTH
          && Character.isLetter(c)
          && (start - 1 == from || Scripts.isSpace(text[start - 2]))) {
        words++;
        small += Character.isLowerCase(c) ? 1 : 0;
      }
      width += width(c);
      pauses |= c == '，' || c == '。' || c == '；';
    }
    int nextWidth = 0;
    for (int at = next; at < to && !endsLine(text[at]); at++) {
      nextWidth += width(text[at]);
    }
    boolean prose =
        width >= FULL_WIDTH
            || (width >= 40 && small > 0)
            || (width >= 24 && pauses)
            || (small > 1 && 2 * small >= words);
    return (width >= 20 && Character.isLowerCase(text[next])) || (prose && nextWidth < 3 * width);
  }

  private static int width(char c) {
    return c >= 0x2E80 ? 2 : 1;
  }

  static boolean endsLine(char c) {
    return (c >= '\n' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  /** A soft hyphen, or a character of no width such as a direction mark. */
  public static boolean isInvisible(char c) {
    return c == 0xAD || (c >= 0x200B && Character.getType(c) == Character.FORMAT);
  }
}
