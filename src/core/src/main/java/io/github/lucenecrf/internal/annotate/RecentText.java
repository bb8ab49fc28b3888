package io.github.lucenecrf.internal.annotate;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.window.Window;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Passes a text on, and keeps the last of it. */
public final class RecentText extends Reader {
  /** It keeps at least this many characters, and at most twice as many. */
  public static final int KEPT = 1 << 16;

  private final Chars kept = new Chars();
  private Reader in = Reader.nullReader();
  private int passed; // the offset of the first that is kept

  /** Starts on a text, and returns the reader that passes it on. */
  public Reader reset(Reader text) {
    in = text;
    passed = 0;
    kept.truncate(0);
    kept.shrinkTo(Window.IDLE_CHARS);
    return this;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    if (kept.length() + count > 2 * KEPT) {
      passed += kept.length() - KEPT;
      kept.delete(0, kept.length() - KEPT);
    }
    kept.append(buffer, offset, offset + Math.max(0, count));
    return count;
  }

  /** The text between two offsets; null if some of it is gone. */
  public @Nullable String between(int start, int end) {
    return start < passed ? null : new String(kept.array(), start - passed, end - start);
  }

  /** Whoever opened the text closes it. */
  @Override
  public void close() {}
}
