package io.github.lucenecrf.internal.tokenize;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.imported.CharacterModels;
import io.github.lucenecrf.internal.lattice.LabelMask;
import io.github.lucenecrf.internal.model.Decoder;
import io.github.lucenecrf.internal.scan.PieceScanner;
import io.github.lucenecrf.internal.window.Window;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A tokenizer model at work. It decides, for each piece of a stretch, whether it begins a word or a
 * sentence. A stretch runs from one settled separation or paragraph break to the next: {@code U.S.
 * Army} in English, a paragraph in Chinese.
 */
final class Stretch extends Window {
  private static final int MAX_PIECES = 256;

  private static final char[] SPACES =
      (TokenizerLabels.spaced(PieceScanner.Separation.NONE)
              + TokenizerLabels.spaced(PieceScanner.Separation.SPACE))
          .toCharArray();

  // What is known of a piece, as bits.
  private static final int SPACED = 1;
  static final int WORD = 2;
  static final int SENTENCE = 4;
  private static final int INSIDE = 8; // of a listed word
  private static final int SPACING_SHIFT = 4;

  private final TokenizerModel model;
  private final PieceReader reader;
  private final TokenColumn spaces = new TokenColumn();
  private final TokenColumn[] columns = {items, spaces};
  private final Decoder decoder;
  private final @Nullable LabelMask[] masks; // [pieces]
  private final int[] starts; // [pieces]
  private final int[] ends; // [pieces]
  private final int[] flags; // [pieces]
  private final int[] path; // [pieces]

  private boolean complete; // the window holds the stretch's last piece
  private boolean wordEnded; // for certain, with the last piece

  Stretch(TokenizerModel model, PieceReader reader) {
    super(new TokenColumn(), MAX_PIECES, model.context, model.context);
    this.model = model;
    this.reader = reader;
    decoder = model.model.newDecoder(null);
    int capacity = MAX_PIECES + 2 * model.context;
    starts = new int[capacity];
    ends = new int[capacity];
    flags = new int[capacity];
    path = new int[capacity];
    masks = new LabelMask[capacity];
  }

  TokenColumn pieces() {
    return items;
  }

  /** Starts on the stretch that opens with the reader's piece. */
  void open() throws IOException {
    items.truncate(0);
    spaces.truncate(0);
    wordEnded = true;
    take();
    flags[0] |= reader.scanner.beginsSentence() ? SENTENCE : 0;
    startAfter(1);
    slide();
  }

  /** Forgets the decided pieces, decides more, and returns the first; -1 at the stretch's end. */
  int advance() throws IOException {
    if (complete) {
      return -1;
    }
    slide();
    return from();
  }

  private void take() {
    PieceScanner scanner = reader.scanner;
    int t = items.size();
    int place = reader.place();
    boolean spaced = scanner.separation() != PieceScanner.Separation.NONE;
    items.addWord(scanner.buffer(), scanner.from(), scanner.to());
    if (model.readsSpaces) {
      spaces.addWord(SPACES, spaced ? 1 : 0, spaced ? 2 : 1);
    }
    starts[t] = scanner.start();
    ends[t] = scanner.end();
    // The model all but always agrees with these rules; here they are made certain.
    boolean listed = place != PieceReader.UNLISTED;
    flags[t] =
        (scanner.spacing() << SPACING_SHIFT)
            | (spaced ? SPACED : 0)
            | (listed
                ? (place >= 2 ? WORD : INSIDE)
                : spaced || wordEnded || scanner.standsAlone() ? WORD : 0);
    wordEnded = listed || scanner.standsAlone();
    if (model.dictionary != null) {
      masks[t] = listed ? model.inWord[place] : null;
    }
    complete = reader.isSettled();
  }

  @Override
  protected void dropFirst(int count) {
    items.dropFirst(count);
    spaces.dropFirst(Math.min(count, spaces.size()));
    System.arraycopy(starts, count, starts, 0, items.size());
    System.arraycopy(ends, count, ends, 0, items.size());
    System.arraycopy(flags, count, flags, 0, items.size());
    System.arraycopy(masks, count, masks, 0, items.size());
  }

  @Override
  protected Stop fill(int limit) throws IOException {
    while (!complete && items.size() < limit) {
      if (!reader.next()) {
        complete = true;
      } else if (reader.scanner.separation() == PieceScanner.Separation.PARAGRAPH) {
        reader.unread();
        complete = true;
      } else {
        take();
      }
    }
    return complete ? Stop.END : Stop.FULL;
  }

  @Override
  protected void decode(int from, int to) {
    decoder.read(columns);
    decoder.bestPath(model.dictionary == null ? null : masks, path);
    for (int t = from; t < to; t++) {
      flags[t] |= (flags[t] & INSIDE) == 0 ? model.begins[path[t]] : 0;
    }
    for (int t = from; model.byCharacter && t < to; t++) {
      flags[t] |= CharacterModels.beginsSentence(items, t) ? SENTENCE : 0;
    }
  }

  /** Whether the pieces that are decided are the last of their stretch. */
  boolean isComplete() {
    return complete;
  }

  /** The end of the run of decided pieces from {@code t} on that no word or space breaks. */
  int endOfRun(int t) {
    do {
      t++;
    } while (t < to() && (flags[t] & (WORD | SPACED)) == 0);
    return t;
  }

  int start(int t) {
    return starts[t];
  }

  int end(int t) {
    return ends[t];
  }

  int spacing(int t) {
    return flags[t] >> SPACING_SHIFT;
  }

  boolean isSpaced(int t) {
    return (flags[t] & SPACED) != 0;
  }

  boolean beginsWord(int t) {
    return (flags[t] & WORD) != 0;
  }

  boolean beginsSentence(int t) {
    return (flags[t] & SENTENCE) != 0;
  }
}
