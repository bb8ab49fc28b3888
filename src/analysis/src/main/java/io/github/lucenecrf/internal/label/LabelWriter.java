package io.github.lucenecrf.internal.label;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lucenecrf.internal.chain.ChainTagger;
import io.github.lucenecrf.internal.chain.LayerTagger;
import io.github.lucenecrf.internal.span.Layer;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.Attribute;
import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeSource;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Copies a word's labels from the tagger to the current token. */
public final class LabelWriter {
  public final ChainTagger tagger;
  private final @Nullable LayerTagger typeLayer;
  private final @Nullable LayerTagger payloadLayer;
  private final TokenLabels labels;
  private final @Nullable Attribute own;
  private final TypeAttribute type;
  private final @Nullable PayloadAttribute payload;

  // A later filter may change a payload in place, so each token gets a fresh copy in one buffer.
  private final byte[][] encoded; // [labels of the payload layer]
  private final byte[] buffer;
  private final BytesRef bytes = new BytesRef();

  /**
   * Notes the tagger's layers in the stream.
   *
   * @param own the label attribute if no earlier filter writes to it, else null
   * @param typeModel the index of the model whose label is the type, or negative for none
   * @param payloadModel the same for the payload
   */
  public LabelWriter(
      AttributeSource stream,
      ChainTagger tagger,
      TokenLabels labels,
      @Nullable Attribute own,
      int typeModel,
      int payloadModel) {
    this.tagger = tagger;
    this.labels = labels;
    this.own = own;
    typeLayer = typeModel < 0 ? null : tagger.layer(typeModel);
    payloadLayer = payloadModel < 0 ? null : tagger.layer(payloadModel);
    for (int model = 0; model < tagger.size(); model++) {
      LayerTagger layer = tagger.layer(model);
      labels.streamLayers.written(layer.layer(), layer.isConfident(), model == payloadModel);
    }
    type = stream.addAttribute(TypeAttribute.class);
    if (payloadLayer == null) {
      payload = null;
      encoded = new byte[0][];
    } else {
      payload = stream.addAttribute(PayloadAttribute.class);
      Layer layer = payloadLayer.layer();
      encoded = new byte[layer.size()][];
      Arrays.setAll(encoded, label -> layer.label(label).getBytes(UTF_8));
    }
    buffer = new byte[Stream.of(encoded).mapToInt(label -> label.length).max().orElse(0)];
  }

  /** Whether {@link #write} replaces all of an attribute, so that it need not be buffered. */
  public boolean overwrites(AttributeImpl attribute) {
    return attribute == own
        || (payload != null && attribute.getClass() == PayloadAttributeImpl.class);
  }

  public boolean writesType() {
    return typeLayer != null;
  }

  /** Labels the token; a later part of a word carries on the word's span, and does not open one. */
  public void write(int word, boolean laterPart) {
    if (own != null) {
      labels.clear();
    }
    labels.point(tagger, word, laterPart);
    if (typeLayer != null) {
      type.setType(typeLayer.layer().label(typeLayer.label(word, laterPart)));
    }
    if (payloadLayer != null && payload != null) {
      byte[] label = encoded[payloadLayer.label(word, laterPart)];
      System.arraycopy(label, 0, buffer, 0, label.length);
      bytes.offset = 0;
      bytes.length = label.length;
      bytes.bytes = buffer;
      payload.setPayload(bytes);
    }
  }
}
