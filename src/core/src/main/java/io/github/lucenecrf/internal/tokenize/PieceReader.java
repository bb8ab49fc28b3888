package io.github.lucenecrf.internal.tokenize;

import io.github.lucenecrf.internal.scan.PieceScanner;
import io.github.lucenecrf.internal.userdictionary.WordTrie;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** A text's pieces, each with its place in a word of the user's dictionary if it has one. */
final class PieceReader {
  /** The place of a piece that is in no listed word. Others are {@code 2 * first + last}. */
  static final int UNLISTED = -1;

  final PieceScanner scanner;
  private final @Nullable WordTrie dictionary;
  private int listedEnd; // the offset after the last listed word
  private int place = UNLISTED;
  private boolean unread;

  PieceReader(TokenizerModel model) {
    dictionary = model.dictionary;
    scanner = new PieceScanner(model.rules);
  }

  void reset(Reader reader) {
    scanner.reset(reader);
    listedEnd = 0;
    unread = false;
  }

  /** Moves to the next piece; false at the end of the text. */
  boolean next() throws IOException {
    if (unread) {
      unread = false;
    } else if (!scanner.next()) {
      return false;
    } else if (dictionary != null) {
      boolean first = scanner.start() >= listedEnd;
      if (first) {
        listedEnd =
            scanner.start() + dictionary.match(scanner.buffer(), scanner.from(), scanner.cap());
        listedEnd += listedEnd > scanner.start() ? scanner.dropped() : 0;
      }
      place =
          scanner.start() >= listedEnd
              ? UNLISTED
              : (first ? 2 : 0) + (scanner.end() >= listedEnd ? 1 : 0);
    }
    return true;
  }

  /** Makes {@link #next} stay on this piece. */
  void unread() {
    unread = true;
  }

  int place() {
    return place;
  }

  /** Whether a word ends after the piece and its sentence goes on, with no model asked. */
  boolean isSettled() {
    return scanner.isSettled() && scanner.end() >= listedEnd;
  }
}
