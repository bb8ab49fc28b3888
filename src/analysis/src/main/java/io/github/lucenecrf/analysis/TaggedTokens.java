package io.github.lucenecrf.analysis;

import java.io.IOException;

/** Reads ahead, has the words labelled, and hands the tokens back one by one. */
interface TaggedTokens {
  /** A window ends early once its terms hold this many characters. */
  int MAX_CHARS = 1 << 20;

  /** Between values, a stream keeps room for this many characters. */
  int IDLE_CHARS = 1 << 14;

  /** Starts on a new value. */
  void reset();

  /** Forgets all buffered text. */
  void release();

  /** Makes the next token the stream's current one, with its labels; false at the end. */
  boolean next() throws IOException;

  /** Finishes the stream's final state. */
  void end();
}
