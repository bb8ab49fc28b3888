package io.github.lucenecrf.analysis;

import io.github.lucenecrf.internal.annotate.SpanChoice;
import io.github.lucenecrf.internal.label.TokenLabels;
import io.github.lucenecrf.internal.span.Layer;
import io.github.lucenecrf.internal.stream.SpanText;
import java.io.IOException;
import java.util.ArrayDeque;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Makes one token of each entity or phrase that a {@link CrfTagFilter} has found. Its term is the
 * span's words, with any punctuation that the tagger dropped; its type is the span's label, such as
 * {@code PER}; and its other labels are those of the first word.
 *
 * <p>A span of more than 256 tokens or 8,192 characters comes out in parts.
 *
 * @see CrfSpanFilterFactory
 */
public final class CrfSpanFilter extends TokenFilter {

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute length = addAttribute(PositionLengthAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);
  private final @Nullable PayloadAttribute payload = getAttribute(PayloadAttribute.class);
  private final TokenLabels labels = CrfLabelAttributeImpl.of(this);
  private final SpanText span;
  private final CrfSpanOptions options;
  private final Layer layer;
  private final @Nullable String[] wanted; // [surface labels]: the span's type, if it is taken

  private final ArrayDeque<State> words = new ArrayDeque<>(); // of the span just given out
  private @Nullable State lookAhead;
  private boolean exhausted;
  private int skipped; // positions that the next token owes
  private int lastStart; // the start offset of the last token given out

  // From the position of the span's first token to that of its last, and to the span's end.
  private int steps;
  private int positions;
  private int end; // the offset at which its tokens end

  /**
   * Takes the spans that the options choose.
   *
   * @throws IllegalArgumentException if the filters before this one do not supply what the options
   *     need
   */
  public CrfSpanFilter(TokenStream input, CrfSpanOptions options) {
    super(input);
    this.options = options;
    layer = labels.streamLayers.require(options.spans);
    labels.streamLayers.joinsSpans();
    span = new SpanText(this, labels, layer);
    wanted = options.spans.wanted(layer);
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (!next()) {
      return false;
    }
    // A span may begin before its first term, as "$5" does, but offsets must never go back.
    lastStart = Math.max(lastStart, offsets.startOffset());
    offsets.setOffset(lastStart, Math.max(lastStart, offsets.endOffset()));
    return true;
  }

  private boolean next() throws IOException {
    if (!words.isEmpty()) {
      restoreState(words.remove());
      return true;
    }
    while (advance()) {
      long found = labels.spanAndLabel(layer);
      String label = found == -1 ? null : wanted[(int) found];
      if (label != null
          && !(labels.spanConfidence(layer.name()) < options.spans.minConfidence())
          && span.isNew()) {
        join(found >> 32, label);
        return true;
      } else if (options.mode != CrfSpanOptions.Mode.ONLY) {
        return true;
      }
      skipped += increment.getPositionIncrement();
    }
    return false;
  }

  private boolean advance() throws IOException {
    if (lookAhead != null) {
      restoreState(lookAhead);
      lookAhead = null;
      return true;
    }
    exhausted = exhausted || !input.incrementToken();
    return !exhausted;
  }

  private void join(long number, String label) throws IOException {
    int step = skipped + increment.getPositionIncrement();
    steps = 0;
    positions = 1;
    end = offsets.startOffset();
    span.open();
    stretch();
    increment.setPositionIncrement(0);
    words.add(captureState());
    while (lookAhead == null && advance()) {
      if (continues(number)) {
        steps += increment.getPositionIncrement();
        span.add();
        stretch();
        words.add(captureState());
      } else {
        lookAhead = captureState();
      }
    }
    restoreState(words.element());
    term.setEmpty().append(span.text);
    labels.forgetWords();
    type.setType(label);
    increment.setPositionIncrement(step);
    if (payload != null) {
      payload.setPayload(null);
    }
    if (options.mode == CrfSpanOptions.Mode.STACK) {
      offsets.setOffset(offsets.startOffset(), end); // a graph's tokens must agree at each node
      length.setPositionLength(positions);
    } else {
      offsets.setOffset(span.start, span.end);
      length.setPositionLength(1);
      words.clear();
    }
    skipped = options.mode == CrfSpanOptions.Mode.ONLY ? steps : 0;
  }

  /** Makes the span reach to the token's end, unless that is a shingle that runs on past it. */
  private void stretch() {
    boolean runsOn = length.getPositionLength() > 1 && offsets.endOffset() > span.reach();
    positions = Math.max(positions, steps + (runsOn ? 1 : length.getPositionLength()));
    end = runsOn ? end : Math.max(end, offsets.endOffset());
  }

  /** A token that a later filter made has no labels, and belongs to the span if it starts in it. */
  private boolean continues(long number) {
    long found = labels.spanAndLabel(layer);
    boolean inside = steps + increment.getPositionIncrement() < positions;
    return (found == -1
            ? inside || offsets.startOffset() < span.reach()
            : found >> 32 == number && wanted[(int) found] != null)
        && words.size() < (inside ? 2 : 1) * SpanChoice.MAX_WORDS
        && span.hasRoom();
  }

  @Override
  public void end() throws IOException {
    super.end();
    increment.setPositionIncrement(increment.getPositionIncrement() + skipped);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    words.clear();
    lookAhead = null;
    exhausted = false;
    skipped = 0;
    lastStart = 0;
    span.reset();
  }
}
