package io.github.lucenecrf.internal.tokenize;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.scan.PieceScanner;
import io.github.lucenecrf.internal.scan.Spacing;
import java.io.IOException;
import java.io.Reader;

/**
 * One thread's cursor over the words of a text. Its memory does not grow with the text. A piece
 * between two settled separations is a word as it stands; only the others go through the model.
 */
public final class Segmenter {
  private static final int NO_PIECE = -1;

  private final PieceReader reader;
  private final Stretch window;
  private final Chars joined = new Chars();
  private int next; // the window's first piece that no word has taken
  private char[] chars = new char[0]; // the scanner's buffer, the window's pieces, or joined
  private int from;
  private int length;
  private int start;
  private int end;
  private int sentence;
  private int spacing;

  public Segmenter(TokenizerModel model) {
    reader = new PieceReader(model);
    window = new Stretch(model, reader);
  }

  public void reset(Reader text) {
    reader.reset(text);
    window.release();
    next = NO_PIECE;
    sentence = -1;
  }

  /** Moves to the next word; false at the end of the text. */
  public boolean next() throws IOException {
    if (next == NO_PIECE) {
      if (!reader.next()) {
        return false;
      } else if (reader.isSettled()) {
        start = reader.scanner.start();
        end = reader.scanner.end();
        point(
            reader.scanner.buffer(),
            reader.scanner.from(),
            reader.scanner.to() - reader.scanner.from());
        follow(reader.scanner.beginsSentence(), reader.scanner.spacing());
        return true;
      }
      window.open();
      next = 0;
    }
    join();
    return true;
  }

  private void follow(boolean beginsSentence, int before) {
    sentence += beginsSentence ? 1 : 0;
    spacing = beginsSentence ? Spacing.SPACE : before;
  }

  private void point(char[] array, int at, int count) {
    chars = array;
    from = at;
    length = count;
  }

  private void join() throws IOException {
    TokenColumn pieces = window.pieces();
    start = window.start(next);
    follow(window.beginsSentence(next), window.spacing(next));
    int stop = window.endOfRun(next);
    int count = pieces.start(stop) - pieces.start(next);
    if (count < PieceScanner.MAX_LENGTH
        && (stop == window.to() ? window.isComplete() : window.beginsWord(stop))) {
      point(pieces.chars(), pieces.start(next), count);
      end = window.end(stop - 1);
      next = stop == window.to() ? NO_PIECE : stop;
    } else {
      copy();
    }
  }

  /** Joins a word that holds a space, is too long, or goes on in the window's next part. */
  private void copy() throws IOException {
    TokenColumn pieces = window.pieces();
    joined.truncate(0);
    do {
      if (joined.length() > 0 && window.isSpaced(next)) {
        joined.append(' '); // inside a phrase of the user's dictionary
      }
      joined.append(pieces.chars(), pieces.start(next), pieces.end(next));
      end = window.end(next);
      if (++next == window.to()) {
        next = window.advance();
      }
    } while (next != NO_PIECE
        && !window.beginsWord(next)
        && joined.length() + pieces.end(next) - pieces.start(next) < PieceScanner.MAX_LENGTH);
    point(joined.array(), 0, joined.length());
  }

  /** Holds the word at {@code [from, from + length)}. */
  public char[] chars() {
    return chars;
  }

  public int from() {
    return from;
  }

  public int length() {
    return length;
  }

  public String word() {
    return new String(chars(), from(), length());
  }

  /** The word's offset in the text. */
  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The {@link Spacing} before the word. */
  public int spacing() {
    return spacing;
  }

  /** The number of the word's sentence, from 0. */
  public int sentence() {
    return sentence;
  }

  /** The number of characters read; after the last word, the length of the text. */
  public int read() {
    return reader.scanner.end();
  }
}
