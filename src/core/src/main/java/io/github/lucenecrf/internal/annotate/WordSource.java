package io.github.lucenecrf.internal.annotate;

import io.github.lucenecrf.internal.buffer.Words;
import java.io.IOException;

/** Where an {@link Annotator} takes its words from. */
public interface WordSource {
  /** There are no more words. */
  int END = -1;

  /** No word can be read until those already taken have their labels. */
  int BLOCKED = -2;

  /** The number of the next word's sentence, or one of the two values above. */
  int peek() throws IOException;

  /** Adds that word to a window, and moves past it. */
  void moveTo(Words window);
}
