package io.github.lucenecrf.internal.segment;

import io.github.lucenecrf.internal.lattice.LabelMask;
import io.github.lucenecrf.internal.model.Decoder;
import io.github.lucenecrf.internal.token.Punctuation;
import io.github.lucenecrf.internal.token.TokenColumn;
import io.github.lucenecrf.internal.unit.SegmentLabels;
import io.github.lucenecrf.internal.unit.UnitScanner;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Decides, for each unit of a stretch, whether it begins a word or a sentence. A stretch runs from
 * one settled gap or paragraph break to the next: {@code U.S. Army} in English, a paragraph in
 * Chinese. A long one is decoded in parts, with an overlap on both sides.
 */
final class UnitWindow {
  static final int MAX_UNITS = 256;

  private static final char[] GAPS =
      (SegmentLabels.gap(UnitScanner.Gap.NONE) + SegmentLabels.gap(UnitScanner.Gap.SPACE))
          .toCharArray();

  // What is known of a unit, as bits.
  private static final int SPACED = 1;
  static final int WORD = 2;
  static final int SENTENCE = 4;
  private static final int INSIDE = 8; // of a listed word

  final TokenColumn units = new TokenColumn();
  private final SegmentModel model;
  private final UnitReader reader;
  private final TokenColumn gaps = new TokenColumn();
  private final TokenColumn[] columns = {units, gaps};
  private final Decoder decoder;
  private final @Nullable LabelMask[] masks; // [units]
  private final int[] starts; // [units]
  private final int[] flags; // [units]
  private final int[] path; // [units]
  private int decided; // units before this one have their flags
  private boolean complete; // the window holds the stretch's last unit
  private boolean wordEnded; // for certain, with the last unit

  UnitWindow(SegmentModel model, UnitReader reader) {
    this.model = model;
    this.reader = reader;
    decoder = model.model.decoders().get();
    int capacity = MAX_UNITS + 2 * model.context;
    starts = new int[capacity];
    flags = new int[capacity];
    path = new int[capacity];
    masks = new LabelMask[capacity];
  }

  void reset() {
    dropFirst(units.size());
    units.shrinkTo(1 << 13);
    decided = 0;
    complete = true;
  }

  /** The units before this one are decided. */
  int decided() {
    return decided;
  }

  /** Starts on the stretch that opens with the reader's unit. */
  void open() throws IOException {
    units.truncate(0);
    gaps.truncate(0);
    wordEnded = true;
    take();
    flags[0] |= reader.scanner.beginsSentence() ? SENTENCE : 0;
    decide(1);
  }

  /** Forgets the decided units, decides more, and returns the first; or -1 at the stretch's end. */
  int advance() throws IOException {
    if (complete) {
      return -1;
    }
    dropFirst(decided - model.context);
    decide(model.context);
    return model.context;
  }

  private void take() {
    UnitScanner scanner = reader.scanner;
    int t = units.size();
    int place = reader.place();
    boolean spaced = scanner.gap() != UnitScanner.Gap.NONE;
    units.addWord(scanner.buffer(), scanner.from(), scanner.to());
    if (model.readsGaps) {
      gaps.addWord(GAPS, spaced ? 1 : 0, spaced ? 2 : 1);
    }
    starts[t] = scanner.start();
    // The model all but always agrees with these rules; here they are made certain.
    boolean listed = place != UnitReader.UNLISTED;
    flags[t] =
        (spaced ? SPACED : 0)
            | (listed
                ? (place >= 2 ? WORD : INSIDE)
                : spaced || wordEnded || scanner.standsAlone() ? WORD : 0);
    wordEnded = listed || scanner.standsAlone();
    if (model.dictionary != null) {
      masks[t] = listed ? model.inWord[place] : null;
    }
    complete = reader.isSettled();
  }

  private void dropFirst(int count) {
    units.dropFirst(count);
    gaps.dropFirst(Math.min(count, gaps.size()));
    if (units.size() > 0) {
      System.arraycopy(starts, count, starts, 0, units.size());
      System.arraycopy(flags, count, flags, 0, units.size());
      System.arraycopy(masks, count, masks, 0, units.size());
    }
  }

  private void decide(int from) throws IOException {
    while (!complete && units.size() < from + MAX_UNITS + model.context) {
      if (!reader.next()) {
        complete = true;
      } else if (reader.scanner.gap() == UnitScanner.Gap.PARAGRAPH) {
        reader.unread();
        complete = true;
      } else {
        take();
      }
    }
    decided = complete ? units.size() : from + MAX_UNITS;
    if (decided > from) {
      decoder.read(columns);
      decoder.bestPath(model.dictionary == null ? null : masks, path);
    }
    for (int t = from; t < decided; t++) {
      flags[t] |= (flags[t] & INSIDE) == 0 ? model.begins[path[t]] : 0;
    }
    // A model of characters knows no sentences, so one starts after a full-width stop.
    for (int t = from; model.byCharacter && t < decided; t++) {
      int last =
          t
              - (t > 1 && Punctuation.closes(units.chars(), units.start(t - 1), units.end(t - 1))
                  ? 2
                  : 1);
      boolean stopped =
          units.chars()[units.start(last)] >= 0x80
              && Punctuation.endsSentence(units.chars(), units.start(last), units.end(last));
      flags[t] |=
          stopped && !Punctuation.isToken(units.chars(), units.start(t), units.end(t))
              ? SENTENCE
              : 0;
    }
  }

  /** Whether the units that are decided are the last of their stretch. */
  boolean isComplete() {
    return complete;
  }

  /**
   * The end of the run of decided units from {@code t} on that neither a word nor a space breaks.
   */
  int endOfRun(int t) {
    do {
      t++;
    } while (t < decided && (flags[t] & (WORD | SPACED)) == 0);
    return t;
  }

  int start(int t) {
    return starts[t];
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
