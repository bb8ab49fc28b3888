package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.label.TokenLabels;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.util.Attribute;
import org.apache.lucene.util.AttributeSource;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * One token, kept without allocating while later filters change it, so that others can be stacked
 * on it. The input must not move meanwhile.
 */
public final class HeldToken {
  private final TokenBuffer buffer;
  private final PositionIncrementAttribute increment;
  private final TokenLabels labels;
  private final TokenLabels heldLabels;
  private boolean bound;

  // Lucene's own way to copy a payload allocates.
  private final @Nullable PayloadAttribute payload;
  private final BytesRefBuilder heldBytes = new BytesRefBuilder();
  private final BytesRefBuilder givenBytes = new BytesRefBuilder();
  private final BytesRef given = new BytesRef();
  private boolean hasPayload;

  /** Takes the stream's labels, and the attribute that they stand behind. */
  public HeldToken(AttributeSource stream, TokenLabels labels, Attribute labelAttribute) {
    PayloadAttribute plain =
        stream.getAttribute(PayloadAttribute.class) instanceof PayloadAttributeImpl own
            ? own
            : null;
    payload = plain;
    buffer = new TokenBuffer(stream, true, a -> a == plain || a == labelAttribute);
    increment = stream.addAttribute(PositionIncrementAttribute.class);
    this.labels = labels;
    heldLabels = new TokenLabels(labels.streamLayers);
  }

  public void reset() {
    bound = false;
  }

  public void hold() {
    buffer.terms().truncate(0);
    if (!bound) {
      buffer.bindAttributes();
      bound = true;
    }
    buffer.save(0);
    labels.copyTo(heldLabels, false);
    BytesRef bytes = payload == null ? null : payload.getPayload();
    hasPayload = bytes != null;
    if (bytes != null) {
      heldBytes.copyBytes(bytes);
    }
  }

  /** Makes it the current token again, at the same position. */
  public void stack() {
    buffer.restore(0);
    increment.setPositionIncrement(0);
    heldLabels.copyTo(labels, false);
    if (payload != null) {
      givenBytes.copyBytes(heldBytes);
      given.bytes = givenBytes.bytes();
      given.offset = 0;
      given.length = givenBytes.length();
      payload.setPayload(hasPayload ? given : null);
    }
  }
}
