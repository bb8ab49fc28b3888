package io.github.lucenecrf.internal.scan;

import io.github.lucenecrf.internal.characters.Scripts;
import java.io.IOException;
import java.io.Reader;

/** Cuts a stream of text into pieces, in a buffer of fixed size. Where reads end has no effect. */
public final class PieceScanner {
  /** The most characters in a piece, and in a word. */
  public static final int MAX_LENGTH = 1024;

  /** The buffer holds a whole piece, and the characters after it that may settle it. */
  private static final int LOOK_AHEAD = MAX_LENGTH + 4;

  /** What stands between a piece and the one before it. */
  public enum Separation {
    NONE,
    SPACE,
    /** A space after a full stop that is sure to end its sentence. */
    SENTENCE,
    /** A blank line or a paragraph separator; also the start of the text. */
    PARAGRAPH
  }

  /** How a text is cut. Released tokenizers depend on every rule. */
  public enum Rules {
    /** By {@link PieceRules}. */
    PLAIN,
    /** By {@link LayoutRules} too. A {@link Spacing#BREAK} ends a paragraph. */
    LAYOUT,
    /** The same without English's contractions, for any language. */
    NEUTRAL,
    /** Every character is a piece, no separation is settled, and every line is a paragraph. */
    CHARACTERS
  }

  private final char[] buffer = new char[4 * MAX_LENGTH];
  private Reader in = Reader.nullReader();
  private boolean drained;
  private int base; // the offset of buffer[0] in the text
  private int limit;
  private int from;
  private int to;
  private int dropped;
  private int spacing;
  private Separation separation = Separation.NONE;
  private boolean standsAlone;
  private boolean settled;
  private int sureStop; // the offset of the last full stop that was sure to end its sentence

  private final boolean byCharacter;
  private final boolean layout;
  private final boolean english;

  public PieceScanner(Rules rules) {
    byCharacter = rules == Rules.CHARACTERS;
    english = rules != Rules.NEUTRAL;
    layout = rules == Rules.LAYOUT || rules == Rules.NEUTRAL;
  }

  /** The number of pieces in a text. */
  public static int count(String text) {
    char[] chars = text.toCharArray();
    int count = 0;
    for (int at = 0; at < chars.length; ) {
      boolean space = Scripts.isSpace(chars[at]);
      count += space ? 0 : 1;
      at = space ? at + 1 : PieceRules.end(chars, at, chars.length);
    }
    return count;
  }

  /** The end of the piece that starts at {@code from}. */
  public static int endOfPiece(char[] text, int from, int limit) {
    int end = PieceRules.end(text, from, limit);
    return Math.max(end, Addresses.end(text, from, end, limit));
  }

  public void reset(Reader reader) {
    in = reader;
    drained = false;
    base = 0;
    sureStop = Integer.MIN_VALUE;
    limit = 0;
    from = 0;
    to = 0;
  }

  /** Moves to the next piece; false at the end of the text. */
  public boolean next() throws IOException {
    if (limit - to <= LOOK_AHEAD + 1 && !drained) {
      refill();
    }
    return (!byCharacter && nextPlainWord()) || nextIdeograph() || nextByRules();
  }

  /** The common case: European letters between single spaces, and settled marks after them. */
  private boolean nextPlainWord() {
    char[] text = buffer;
    int at = to + 1;
    int cap = Math.min(limit - 2, at + MAX_LENGTH);
    if (at >= cap || base + to == 0) {
      return false;
    } else if (text[to] != ' ') {
      return text[at] == ' '
          && (PieceRules.isPause(text[to]) || base + to == sureStop)
          && found(to, at, Separation.NONE, true);
    }
    while (at < cap
        && ((char) ((text[at] | 0x20) - 'a') < 26 || Scripts.isEuropeanLetter(text[at]))) {
      at++;
    }
    Separation before = spaceSeparation();
    return at > to + 1
        && (text[at] == ' '
            || (PieceRules.isPause(text[at]) && text[at + 1] == ' ')
            || stopsAfter(to + 1, at))
        && found(to + 1, at, before, true);
  }

  private Separation spaceSeparation() {
    return base + to - 1 == sureStop ? Separation.SENTENCE : Separation.SPACE;
  }

  private boolean stopsAfter(int start, int end) {
    boolean stops =
        english
            ? PieceRules.endsSentence(buffer, start, end, limit)
            : LayoutRules.endsSentence(buffer, start, end, limit);
    sureStop = stops ? base + end : sureStop;
    return stops;
  }

  /** The common case of Chinese and Japanese: a character right between two others. */
  private boolean nextIdeograph() {
    return to + 1 < limit
        && base + to > 0
        && isHanOrKana(buffer[to])
        && isHanOrKana(buffer[to + 1])
        && found(to, to + 1, Separation.NONE, false);
  }

  private boolean isHanOrKana(char c) {
    return Scripts.isCommonHan(c) || (!english && Scripts.isKana(c));
  }

  private boolean found(int start, int end, Separation before, boolean settledAfter) {
    from = start;
    to = end;
    dropped = 0;
    separation = before;
    spacing = before == Separation.NONE ? Spacing.NONE : Spacing.SPACE;
    standsAlone = false;
    settled = settledAfter;
    return true;
  }

  private boolean nextByRules() throws IOException {
    int lineEnds = base + to == 0 ? 2 : 0;
    boolean spaced = false;
    Separation space = spaceSeparation();
    char last = to > 0 ? buffer[to - 1] : 0;
    for (char previous = 0; ; previous = buffer[to++], spaced = true) {
      if (limit - to <= LOOK_AHEAD && !drained) {
        refill();
      }
      if (to == limit) {
        return false;
      }
      char c = buffer[to];
      // Direction marks open no word.
      if (!Scripts.isSpace(c)
          && c != 0x200E
          && c != 0x200F
          && !(layout && Spacing.isInvisible(c))) {
        break;
      }
      lineEnds = Math.min(2, lineEnds + lineEnds(previous, c));
    }
    from = to;
    int cap = cap();
    if (byCharacter) {
      return found(
          from,
          PieceRules.endOfCharacter(buffer, from, cap),
          lineEnds > 0 ? Separation.PARAGRAPH : spaced ? Separation.SPACE : Separation.NONE,
          false);
    }
    int around =
        spaced
            ? Spacing.before(
                buffer,
                Math.max(0, from - Spacing.REACH),
                from,
                Math.min(limit, from + Spacing.REACH))
            : Spacing.NONE;
    Separation before = lineEnds > 1 ? Separation.PARAGRAPH : spaced ? space : Separation.NONE;
    int end = PieceRules.end(buffer, from, cap);
    int address = Addresses.end(buffer, from, end, cap);
    int written = from;
    boolean clitic = false;
    if (layout) {
      before = lineEnds > 1 ? before : layoutSeparation(last, around, before);
      if (address < 0) {
        int afterClitic = english ? LayoutRules.endOfClitic(buffer, from, cap) : from;
        clitic = afterClitic > from && !spaced && Character.isLetter(last);
        boolean word =
            Scripts.kind(Character.codePointAt(buffer, from, cap)) == Scripts.Kind.LETTER;
        end = clitic ? afterClitic : word ? LayoutRules.endOfWord(buffer, from, cap, english) : end;
        from = LayoutRules.tidy(buffer, from, end);
      }
    }
    found(
        from,
        Math.max(end, address),
        before,
        address < 0
            && (base + from == sureStop
                || PieceRules.isSettled(buffer, from, end, limit)
                || stopsAfter(from, end)
                || (settled && spaced && PieceRules.opensBeforeLetter(buffer, from, end, limit))));
    dropped = from - written;
    spacing = around;
    standsAlone =
        clitic || address > end || PieceRules.isEmoji(Character.codePointAt(buffer, from, to));
    return true;
  }

  /** Chinese is wrapped anywhere, also inside a word. */
  private Separation layoutSeparation(char last, int around, Separation plain) {
    boolean inHan = isHanOrKana(last) && isHanOrKana(buffer[from]);
    return around == Spacing.BREAK
        ? Separation.PARAGRAPH
        : around == Spacing.NONE || (around == Spacing.WRAP && inHan) ? Separation.NONE : plain;
  }

  /** How many line ends a character counts as. Two in one separation end a paragraph. */
  public static int lineEnds(char previous, char c) {
    return c == '\u2029' || c == '\f' ? 2 : c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
  }

  private void refill() throws IOException {
    int spent = Math.max(0, to - Spacing.REACH);
    System.arraycopy(buffer, spent, buffer, 0, limit - spent);
    base += spent;
    limit -= spent;
    to -= spent;
    while (limit - to <= LOOK_AHEAD + 1 && !drained) {
      int count = in.read(buffer, limit, buffer.length - limit);
      drained = count < 0;
      limit += Math.max(count, 0);
    }
  }

  /** Holds the piece at {@code [from, to)}, and the text after it up to {@link #cap}. */
  public char[] buffer() {
    return buffer;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  /** The furthest that a word starting with this piece can reach. */
  public int cap() {
    int cap = Math.min(limit, from + MAX_LENGTH);
    return cap < limit && Character.isSurrogatePair(buffer[cap - 1], buffer[cap]) ? cap - 1 : cap;
  }

  /** The piece's offset in the text. */
  public int start() {
    return base + from - dropped;
  }

  /** The offset after the piece; after the last one, the length of the text. */
  public int end() {
    return base + to;
  }

  public Separation separation() {
    return separation;
  }

  /** How many characters of the text the piece lacks, such as a hyphen at a line's end. */
  public int dropped() {
    return dropped;
  }

  /** The {@link Spacing} before the piece. */
  public int spacing() {
    return spacing;
  }

  /** Whether the piece is sure to begin a sentence. */
  public boolean beginsSentence() {
    return separation() == Separation.SENTENCE || separation() == Separation.PARAGRAPH;
  }

  /** Whether the piece is always a word of its own, as an address or an emoji is. */
  public boolean standsAlone() {
    return standsAlone;
  }

  /** Whether a word ends after the piece and its sentence goes on, with no model asked. */
  public boolean isSettled() {
    return settled;
  }
}
