package io.github.lucenecrf.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lucenecrf.internal.chain.ChainTagger;
import io.github.lucenecrf.internal.chain.LayerTagger;
import io.github.lucenecrf.internal.span.Layer;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeSource;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Copies a word's labels from the tagger to the current token. */
final class LabelWriter {
  final ChainTagger tagger;
  private final @Nullable LayerTagger typeLayer;
  private final @Nullable LayerTagger payloadLayer;
  private final boolean afterAnotherTagger;
  private final CrfLabelAttributeImpl labels;
  private final TypeAttribute type;
  private final @Nullable PayloadAttribute payload;

  // A later filter may change a payload in place, so each token gets a fresh copy in one buffer.
  private final byte[][] encoded; // [labels of the payload layer]
  private final byte[] buffer;
  private final BytesRef bytes = new BytesRef();

  LabelWriter(AttributeSource stream, ChainTagger tagger, CrfTagOptions options) {
    this.tagger = tagger;
    typeLayer = options.type == CrfTagOptions.NONE ? null : tagger.layer(options.type);
    payloadLayer = options.payload == CrfTagOptions.NONE ? null : tagger.layer(options.payload);
    afterAnotherTagger = stream.hasAttribute(CrfLabelAttribute.class);
    labels = (CrfLabelAttributeImpl) stream.addAttribute(CrfLabelAttribute.class);
    for (int model = 0; model < tagger.size(); model++) {
      labels.streamLayers.written(
          tagger.layer(model).layer(), options.confidence, model == options.payload);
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
  boolean overwrites(AttributeImpl attribute) {
    return attribute == labels
        ? !afterAnotherTagger
        : payload != null && attribute.getClass() == PayloadAttributeImpl.class;
  }

  boolean writesType() {
    return typeLayer != null;
  }

  /** Labels the token; a later part of a word carries on the word's span, and does not open one. */
  @SuppressWarnings("ReferenceEquality")
  void write(int word, boolean laterPart) {
    if (!afterAnotherTagger) {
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
      if (bytes.bytes != buffer
          || payload.getPayload() != bytes) { // storing them costs GC barriers
        bytes.bytes = buffer;
        payload.setPayload(bytes);
      }
    }
  }
}
