package io.github.lucenecrf.internal.field;

import io.github.lucenecrf.analysis.CrfLabelAttribute;
import io.github.lucenecrf.analysis.CrfLabelAttributeImpl;
import io.github.lucenecrf.internal.annotate.Annotator;
import io.github.lucenecrf.internal.format.Markers;
import io.github.lucenecrf.internal.format.TextPrint;
import io.github.lucenecrf.internal.label.LabelWriter;
import io.github.lucenecrf.internal.label.LayerMarkers;
import io.github.lucenecrf.internal.label.TokenLabels;
import io.github.lucenecrf.internal.stream.TextTokens;
import io.github.lucenecrf.internal.stream.TokenizerText;
import java.io.IOException;
import java.io.Reader;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** One thread's way from a value's text to its tokens and spans, in one pass of the models. */
final class ValueTagger {
  private static final int FIRST_ROOM = 1 << 12;

  // The first markers. Those of each layer follow.
  private static final int SENTENCE = 0;
  private static final int INSIDE_WORD = 1;

  private final FieldModels models;
  private final TokenizerText text;
  private final Annotator annotator;
  private final SpelledTerms.Source stream = new SpelledTerms.Source();
  private final CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
  private final TokenLabels labels = CrfLabelAttributeImpl.of(stream);
  private final @Nullable TextTokens tokens; // null for facets alone
  private final SpelledTerms spelled;
  private final LayerMarkers[] layers;
  private final BytesRef[] markers;

  ValueTagger(FieldModels models, AtomicReferenceArray<SpelledTerms.Entry> table) {
    this.models = models;
    text = new TokenizerText(models.tokenizer);
    annotator = models.annotator(text.words, false);
    LabelWriter.Output output = new LabelWriter.Output(-1, -1, true, false);
    labels.streamLayers.written(models.chain.taggers(), false, output);
    tokens =
        models.settings.labelQueries() || models.givesTerms
            ? new TextTokens(
                stream,
                text,
                true,
                (words, offset) ->
                    new LabelWriter(
                        stream,
                        annotator,
                        offset,
                        labels,
                        stream.getAttribute(CrfLabelAttribute.class),
                        output))
            : null;
    spelled = new SpelledTerms(stream, models, table);
    layers = labels.streamLayers.all().stream().map(LayerMarkers::new).toArray(LayerMarkers[]::new);
    markers =
        Stream.concat(
                Stream.of(Markers.SENTENCE, Markers.INSIDE_WORD),
                Stream.of(layers).flatMap(layer -> Stream.of(layer.terms)))
            .map(BytesRef::new)
            .toArray(BytesRef[]::new);
  }

  LabelledValue tag(Reader value, FieldNames names) throws IOException {
    TokenRecord hidden =
        models.settings.labelQueries() ? new TokenRecord(markers, FIRST_ROOM) : null;
    TokenRecord plain = models.givesTerms ? new TokenRecord(markers, FIRST_ROOM) : null;
    try {
      text.read(annotator.recorded(value));
      annotator.release();
      if (tokens == null) {
        annotator.readRest();
      } else {
        record(tokens, hidden, plain);
      }
      return new LabelledValue(
          names, models.version, hidden, plain, models.names(annotator.annotation, names));
    } finally {
      annotator.release();
      text.read(annotator.recorded(Reader.nullReader()));
    }
  }

  private void record(TextTokens terms, @Nullable TokenRecord hidden, @Nullable TokenRecord plain)
      throws IOException {
    terms.reset();
    spelled.reset();
    Stream.of(layers).forEach(LayerMarkers::reset);
    long print = 0;
    int word = TokenLabels.WHOLE_WORD;
    int sentence = TokenLabels.NO_SENTENCE;
    while (terms.next()) {
      long hash = TextPrint.ofTerm(term.buffer(), 0, term.length());
      print = TextPrint.extend(print, hash);
      SpelledTerms.Entry entry = spelled.of(hash);
      if (plain != null) {
        plain.addOffsets(offsets.startOffset(), offsets.endOffset());
        plain.addItems(entry.plain());
      }
      if (hidden != null) {
        hidden.addItems(entry.labelled());
        markLayers(hidden);
        if (labels.word == word) {
          hidden.addMarker(INSIDE_WORD);
        }
        if (labels.sentence > sentence) {
          hidden.addMarker(SENTENCE);
        }
        word = labels.word;
        sentence = labels.sentence;
      }
    }
    if (plain != null) {
      plain.length = text.words.segmenter.read();
    }
    if (hidden != null) {
      hidden.gap = LabelledValue.GAP;
      if (word != TokenLabels.WHOLE_WORD) {
        hidden.addTerm(TextPrint.marker(print), true);
      }
    }
  }

  private void markLayers(TokenRecord hidden) {
    double floor = models.settings.minConfidence();
    int first = INSIDE_WORD + 1;
    for (LayerMarkers layer : layers) {
      int marker = layer.next(labels, true);
      // A tag's span confidence is NaN.
      if (marker != LayerMarkers.NONE
          && !(floor > 0 && labels.spanConfidence(layer.layer.name()) < floor)) {
        hidden.addMarker(first + marker);
      }
      first += layer.terms.length;
    }
  }
}
