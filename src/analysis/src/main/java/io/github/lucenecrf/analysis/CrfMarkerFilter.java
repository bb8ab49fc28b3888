package io.github.lucenecrf.analysis;

import io.github.lucenecrf.internal.format.LayerUse;
import io.github.lucenecrf.internal.format.Markers;
import io.github.lucenecrf.internal.label.LayerMarkers;
import io.github.lucenecrf.internal.label.StreamLayers;
import io.github.lucenecrf.internal.label.TokenLabels;
import io.github.lucenecrf.internal.span.Layer;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.SentenceAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Makes labels searchable by {@link CrfQueryBuilder}: each labelled position gets a marker token
 * per layer, stacked on its word. Use it for indexing only, after {@link CrfTagFilter}, and last in
 * the chain.
 *
 * <p>A word outside all spans gets no marker for that layer. Where a word has several standard
 * terms, those after the first get a marker that says so. If a term of the text starts with the
 * markers' control character, U+001F, that is replaced by U+FFFD.
 *
 * @see CrfMarkerFilterFactory
 */
public final class CrfMarkerFilter extends TokenFilter {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute length = addAttribute(PositionLengthAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);
  private final KeywordAttribute keyword = addAttribute(KeywordAttribute.class);
  private final @Nullable SentenceAttribute sentence = getAttribute(SentenceAttribute.class);
  private final TokenLabels labels = CrfLabelAttributeImpl.of(this);
  private final LayerMarkers[] layers;
  private final boolean marksLemmas;
  private final boolean marksSentences;
  private final @Nullable PayloadAttribute unread; // of a lemma, if queries read its tag's marker

  // The markers still to come, and the token that they stand on.
  private final String[] pending;
  private int pendingCount;
  private int start;
  private int end;
  private int positions;
  private int sentenceIndex;

  private int word = TokenLabels.WHOLE_WORD; // of the last position that had one
  private boolean wordKnown; // at this position
  private int markedSentence = TokenLabels.NO_SENTENCE;

  /**
   * Marks the named layers; with no names, the lemmas, the sentences, and all layers but a layer of
   * tags that is in the payload. The name {@code lemma} makes markers of the lemmas that {@link
   * CrfLemmaFilter} has stacked, so that label queries find them and plain queries do not. The name
   * {@code sentence} marks where each sentence starts, so that a sequence of clauses stays inside
   * one.
   *
   * @throws IllegalArgumentException if no filter before this one writes a layer
   */
  public CrfMarkerFilter(TokenStream input, String... layerNames) {
    super(input);
    StreamLayers known = labels.streamLayers;
    List<Layer> chosen =
        layerNames.length > 0
            ? Stream.of(layerNames)
                .distinct()
                .filter(name -> !known.markBeside(name))
                .map(name -> known.require(name))
                .toList()
            : known.all().stream()
                .filter(layer -> !known.use(layer).readableFromPayloads())
                .toList();
    if (known.all().isEmpty()) {
      throw new IllegalArgumentException("there are no labels to mark; put crfTag before it");
    }
    if (layerNames.length == 0) {
      known.markBeside(LayerUse.LEMMAS.name());
      known.markBeside(LayerUse.SENTENCES.name());
    }
    marksLemmas = known.marks(LayerUse.LEMMAS);
    marksSentences = known.marks(LayerUse.SENTENCES);
    chosen.forEach(known::marked);
    unread =
        chosen.stream().anyMatch(layer -> known.use(layer).payload())
            ? getAttribute(PayloadAttribute.class)
            : null;
    layers = chosen.stream().map(LayerMarkers::new).toArray(LayerMarkers[]::new);
    pending = new String[layers.length + 2];
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (pendingCount > 0) {
      emit(pending[--pendingCount]);
      return true;
    } else if (!input.incrementToken()) {
      return false;
    }
    if (term.length() > 0
        && term.buffer()[0] == Markers.SEPARATOR
        && !type.type().equals(Markers.TYPE)) {
      term.buffer()[0] = Markers.DISARMED;
    }
    if (marksLemmas && labels.isLemma) {
      int size = Markers.lemmaLength(term.length());
      Markers.spellLemma(term.resizeBuffer(size), term.length());
      term.setLength(size);
      type.setType(Markers.TYPE);
      keyword.setKeyword(true);
      labels.isLemma = false;
      if (unread != null) {
        unread.setPayload(null);
      }
    }
    boolean moved = increment.getPositionIncrement() > 0;
    wordKnown &= !moved;
    if (!wordKnown && labels.word != TokenLabels.WHOLE_WORD) {
      if (labels.word == word) {
        pending[pendingCount++] = Markers.INSIDE_WORD;
      }
      word = labels.word;
      wordKnown = true;
    }
    if (marksSentences && labels.sentence > markedSentence) {
      pending[pendingCount++] = Markers.SENTENCE;
      markedSentence = labels.sentence;
    }
    for (int i = layers.length - 1; i >= 0; i--) {
      int marker = layers[i].next(labels, moved);
      if (marker != LayerMarkers.NONE) {
        pending[pendingCount++] = layers[i].terms[marker];
      }
    }
    start = offsets.startOffset();
    end = offsets.endOffset();
    positions = length.getPositionLength();
    sentenceIndex = sentence == null ? 0 : sentence.getSentenceIndex();
    return true;
  }

  private void emit(String marker) {
    clearAttributes();
    term.append(marker);
    offsets.setOffset(start, end);
    increment.setPositionIncrement(0);
    length.setPositionLength(positions);
    type.setType(Markers.TYPE);
    keyword.setKeyword(true);
    if (sentence != null) {
      sentence.setSentenceIndex(sentenceIndex);
    }
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    pendingCount = 0;
    word = TokenLabels.WHOLE_WORD;
    wordKnown = false;
    markedSentence = TokenLabels.NO_SENTENCE;
    for (LayerMarkers layer : layers) {
      layer.reset();
    }
  }
}
