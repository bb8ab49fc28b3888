package io.github.lucenecrf.internal.window;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import java.io.IOException;

/**
 * The one rule for decoding a run of any length in bounded memory. A run is the words of a
 * sentence, or a tokenizer's stretch of pieces. A short one is decoded whole. A longer one is cut
 * every {@code size} items, and the model sees across each cut from both sides: the items before it
 * stay as context, and those after it are decoded but left undecided.
 *
 * <pre>
 * | context, decided before | decided now ............ | look-ahead |
 * 0                         from                       to           items.size()
 * </pre>
 *
 * <p>A subclass says where the items come from, and what decoding them means. Released tokenizers
 * depend on where the cuts fall.
 */
public abstract class Window {
  /** The context holds no more characters than this, unless its last item alone does. */
  public static final int MAX_CHARS = 1 << 20;

  /** A longer sentence is labelled this many words at a time, unless the user says otherwise. */
  public static final int SENTENCE_WORDS = 512;

  /** Between texts, a window keeps room for this many characters. */
  public static final int IDLE_CHARS = 1 << 14;

  /** Beyond what templates see, a label's pull along the chain fades within this many items. */
  private static final int FADE = 6;

  /** Why {@link #fill} stopped. */
  protected enum Stop {
    /** The run's last item is in the window. */
    END,
    /** The window holds as many items as were asked for. */
    FULL,
    /** The run goes on, but another buffer is full. The cut falls here, with no look-ahead. */
    CAP
  }

  protected final TokenColumn items;
  private final int size;
  private final int context;
  private final int lookAhead;
  private int from;
  private int to;
  private boolean ended;

  protected Window(TokenColumn items, int size, int context, int lookAhead) {
    this.items = items;
    this.size = size;
    this.context = context;
    this.lookAhead = lookAhead;
  }

  /** The context with which a cut does not show, if an item can change scores this far away. */
  public static int context(int lookaround) {
    return lookaround + FADE;
  }

  /** Adds items until there are {@code limit}, unless something stops it first. */
  protected abstract Stop fill(int limit) throws IOException;

  /** Decodes all items, and keeps the results of {@code [from, to)}, which is not empty. */
  protected abstract void decode(int from, int to);

  /** Removes the first items, with all that is kept about them. */
  protected abstract void dropFirst(int count);

  /** Forgets all items. */
  public void release() {
    items.truncate(0);
    items.shrinkTo(IDLE_CHARS);
    to = 0;
  }

  /** Starts a run whose first items are in the window already, and need no decoding. */
  protected final void startAfter(int given) {
    to = given;
    ended = false;
  }

  /** Moves on to the next part of the run, or to the next run, and decodes it. */
  protected final void slide() throws IOException {
    int spent = ended ? to : Math.max(0, to - context);
    while (spent < to - 1 && items.start(to) - items.start(spent) > MAX_CHARS) {
      spent++;
    }
    if (spent > 0) {
      dropFirst(spent);
    }
    from = to - spent;
    Stop stop = fill(from + size + lookAhead);
    ended = stop == Stop.END;
    to = stop == Stop.FULL ? from + size : items.size();
    if (to > from) {
      decode(from, to);
    }
  }

  /** Whether this part is the last of its run. */
  protected final boolean hasEnded() {
    return ended;
  }

  /** The first item that this part decides. */
  public final int from() {
    return from;
  }

  /** The items before this one are decided. */
  public final int to() {
    return to;
  }
}
