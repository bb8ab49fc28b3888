package io.github.lucenecrf.internal.label;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lucenecrf.internal.annotate.Annotation;
import io.github.lucenecrf.internal.annotate.Annotator;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.buffer.Words;
import io.github.lucenecrf.internal.chain.LayerLabels;
import io.github.lucenecrf.internal.characters.Punctuation;
import io.github.lucenecrf.internal.span.Layer;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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
  private static final long NO_SPAN = Long.MIN_VALUE;

  public final Annotator annotator;
  public final boolean discardsPunctuation;
  private final Annotation part;
  public final IntUnaryOperator correctOffset;

  /** Whether there is a window that {@link TokenLabels#freshWords} has not yet given. */
  boolean fresh;

  private final boolean standardTerms;
  private final int typeModel;
  private final int payloadModel;
  private final TokenLabels labels;
  private final @Nullable Attribute own;
  private final TypeAttribute type;
  private final @Nullable PayloadAttribute payload;

  private final int[] spanModels;

  // Both are [models]: the span of the current position and of the one before, or NO_SPAN.
  private final long[] spanHere;
  private final long[] spanBefore;

  // A later filter may change a payload in place, so each token gets a fresh copy in one buffer.
  private final byte[][] encoded; // [labels of the payload layer]
  private final byte[] buffer;
  private final BytesRef bytes = new BytesRef();

  /**
   * Where the labels go.
   *
   * @param type the index of the model whose label is the type, or negative for none
   * @param payload the same for the payload
   */
  public record Output(int type, int payload, boolean standardTerms, boolean discardPunctuation) {}

  /** Takes the label attribute if no earlier filter writes to it. */
  public LabelWriter(
      AttributeSource stream,
      Annotator annotator,
      IntUnaryOperator correctOffset,
      TokenLabels labels,
      @Nullable Attribute own,
      Output output) {
    this.annotator = annotator;
    this.correctOffset = correctOffset;
    this.labels = labels;
    this.own = own;
    part = annotator.annotation;
    typeModel = output.type;
    payloadModel = output.payload;
    standardTerms = output.standardTerms;
    discardsPunctuation = output.discardPunctuation;

    spanModels =
        IntStream.range(0, part.layers.length).filter(model -> layer(model).marksSpans()).toArray();
    spanHere = new long[part.layers.length];
    spanBefore = new long[part.layers.length];
    Arrays.fill(spanHere, NO_SPAN);
    type = stream.addAttribute(TypeAttribute.class);
    if (payloadModel < 0) {
      payload = null;
      encoded = new byte[0][];
    } else {
      payload = stream.addAttribute(PayloadAttribute.class);
      Layer layer = layer(payloadModel);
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

  /** Has the next part of the text labelled. */
  public void slide() throws IOException {
    fresh = annotator.next();
  }

  /** Whether a token's term stands for the word; not so for punctuation that is dropped. */
  public boolean hasToken(Words words, int index) {
    TokenColumn text = words.text;
    return !standardTerms
        && words.token(index) != Words.DROPPED
        && !(discardsPunctuation
            && Punctuation.isToken(text.chars(), text.start(index), text.end(index)));
  }

  public boolean writesType() {
    return typeModel >= 0;
  }

  /**
   * Labels the token.
   *
   * @param asTerm whether the token's term is the word that the models read
   * @param moved whether the token is the first at its position
   */
  public void write(int index, boolean asTerm, boolean moved) {
    if (own != null) {
      labels.clear();
    }
    labels.sentence = part.sentence;
    WordLabels word = labels.of(this);
    if (word.part != part) { // to store a reference costs more than to compare it
      word.part = part;
    }
    word.word = index;
    word.isTerm = asTerm;
    word.opensWord = false;
    word.joined = false;
    for (int model : spanModels) {
      LayerLabels all = part.layers[model];
      spanBefore[model] = moved ? spanHere[model] : spanBefore[model];
      spanHere[model] = all.layer().isSpanLabel(all.label(index)) ? all.span(index) : NO_SPAN;
      word.continues[model] = spanHere[model] == spanBefore[model];
    }
    if (typeModel >= 0) {
      type.setType(layer(typeModel).label(word.label(typeModel)));
    }
    if (payload != null) {
      byte[] label = encoded[word.label(payloadModel)];
      System.arraycopy(label, 0, buffer, 0, label.length);
      bytes.offset = 0;
      bytes.length = label.length;
      bytes.bytes = buffer;
      payload.setPayload(bytes);
    }
  }

  /** Labels a standard term. To take another word's labels after all, call it again, not moved. */
  public void writePart(int index, boolean moved) {
    write(index, false, moved);
    labels.word = part.words.number(index);
  }

  /** Says that the term last written opens its word, which has more terms. */
  public void opensWord() {
    labels.of(this).opensWord = true;
  }

  /** Lets the token keep its labels while the tagger moves on. */
  public void detach() {
    labels.of(this).part = labels.of(this).part.frozen();
  }

  /** The number of layers in which a word is in a span. */
  public int spansAround(int index) {
    int count = 0;
    for (LayerLabels layer : part.layers) {
      count += layer.layer().isSpanLabel(layer.label(index)) ? 1 : 0;
    }
    return count;
  }

  private Layer layer(int model) {
    return part.layers[model].layer();
  }
}
