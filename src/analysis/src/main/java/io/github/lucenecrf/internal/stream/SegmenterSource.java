package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.characters.Punctuation;
import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.internal.tokenize.Segmenter;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.CharFilter;
import org.jspecify.annotations.Nullable;

/** The words of a segmenter, which our tokenizer shares with the taggers behind it. */
public final class SegmenterSource implements WordSource {
  private final Segmenter segmenter;
  private boolean discardPunctuation;
  private int spacing;
  private Runnable[] listeners = new Runnable[0];
  private UnaryOperator<Reader> tap = UnaryOperator.identity();
  private @Nullable CharFilter corrections;

  public SegmenterSource(Segmenter segmenter, boolean discardPunctuation) {
    this.segmenter = segmenter;
    this.discardPunctuation = discardPunctuation;
  }

  /** Starts on a text, which is {@code input} or a copy of what that gave. */
  public void reset(Reader text, Reader input) {
    corrections = input instanceof CharFilter filter ? filter : null;
    segmenter.reset(tap.apply(text));
  }

  @Override
  public boolean next() throws IOException {
    for (int least = Spacing.NONE; ; least = Math.max(spacing, Spacing.SPACE)) {
      if (!segmenter.next()) {
        return false;
      }
      spacing = Math.max(least, segmenter.spacing());
      if (!(discardPunctuation && Punctuation.isToken(chars(), from(), from() + length()))) {
        break;
      }
    }
    for (Runnable listener : listeners) {
      listener.run();
    }
    return true;
  }

  @Override
  public char[] chars() {
    return segmenter.chars();
  }

  @Override
  public int from() {
    return segmenter.from();
  }

  @Override
  public int length() {
    return segmenter.length();
  }

  @Override
  public int start() {
    return segmenter.start();
  }

  @Override
  public int end() {
    return segmenter.end();
  }

  @Override
  public int sentence() {
    return segmenter.sentence();
  }

  @Override
  public int spacing() {
    return spacing;
  }

  @Override
  public int correct(int offset) {
    return corrections == null ? offset : corrections.correctOffset(offset);
  }

  @Override
  public void onEachWord(Runnable listener) {
    listeners = Arrays.copyOf(listeners, listeners.length + 1);
    listeners[listeners.length - 1] = listener;
  }

  @Override
  public void readThrough(UnaryOperator<Reader> reader) {
    discardPunctuation = false;
    tap = reader;
  }
}
