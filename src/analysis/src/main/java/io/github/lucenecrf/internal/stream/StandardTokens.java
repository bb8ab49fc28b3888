package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.label.LabelWriter;
import io.github.lucenecrf.internal.scan.PieceScanner;
import io.github.lucenecrf.internal.template.Spelling;
import java.io.IOException;
import org.apache.lucene.analysis.TokenStream;
import org.jspecify.annotations.Nullable;

/**
 * The standard terms of our tokenizer's text, each with the labels of its word. Terms and words are
 * both in the order of the text, and are matched by their offsets in it.
 */
public final class StandardTokens extends DirectTokens {
  private final StandardTerms queue = new StandardTerms();
  private final @Nullable ReplayedInput listed;

  public StandardTokens(TokenStream stream, WordSource source, LabelWriter labels, int size) {
    super(stream, source, labels, size, false);
    listed = stream instanceof ReplayedInput replayed ? replayed : null;
    source.readThrough(queue::reset);
  }

  @Override
  boolean keeps(char[] text, int from, int to) {
    return false;
  }

  @Override
  public boolean next() throws IOException {
    for (; hasWord(); word++) {
      if (queue.startsBefore(places.uncorrectedEnd(word))) {
        take();
        return true;
      }
    }
    return false;
  }

  private void take() throws IOException {
    if (listed != null) {
      listed.skipTo(source.correct(queue.start()));
    }
    int start = queue.start();
    int length = queue.length();
    int end = start + length;
    write(
        queue.chars(),
        queue.from(),
        length,
        source.correct(start),
        source.correct(end),
        queue.type());
    queue.remove();
    labels.writePart(word, true);
    if (places.uncorrectedEnd(word) < end) {
      chooseWord(end);
    } else if (places.uncorrectedEnd(word) > end && places.uncorrectedStart(word) == start) {
      labels.opensWord();
    }
  }

  /**
   * Of the words that a term covers, takes the one in the most spans, and of those the longest that
   * is not elided, as "dell'" is. They may lie in the next window or sentence.
   */
  private void chooseWord(int end) throws IOException {
    int best = rank();
    while (places.uncorrectedEnd(word) < end) {
      if (++word == to()) {
        labels.detach();
      }
      if (!hasWord() || places.uncorrectedStart(word) >= end) {
        return;
      } else if (rank() > best) {
        best = rank();
        labels.writePart(word, false);
      }
    }
  }

  private int rank() {
    int length = items.end(word) - items.start(word);
    boolean elided = Spelling.fold(items.chars()[items.end(word) - 1]) == '\'';
    return labels.spansAround(word) * 2 * PieceScanner.MAX_LENGTH + (elided ? 0 : length);
  }
}
