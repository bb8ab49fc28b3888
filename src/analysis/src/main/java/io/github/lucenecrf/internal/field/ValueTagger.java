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
  private final TokenRecord hidden;
  private final TokenRecord plain; // the user's own terms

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
    BytesRef[] markers =
        Stream.concat(
                Stream.of(Markers.SENTENCE, Markers.INSIDE_WORD),
                Stream.of(layers).flatMap(layer -> Stream.of(layer.terms)))
            .map(BytesRef::new)
            .toArray(BytesRef[]::new);
    hidden = new TokenRecord(markers, 0);
    plain = new TokenRecord(markers, 0);
  }

  LabelledValue tag(Reader value, FieldNames names) throws IOException {
    try {
      text.read(annotator.recorded(value));
      annotator.release();
      if (tokens == null) {
        annotator.readRest();
      } else {
        record(tokens, models.settings.labelQueries(), models.givesTerms);
      }
      return new LabelledValue(
          names,
          models.version,
          models.settings.labelQueries() ? hidden.take(LabelledValue.GAP, 0) : null,
          models.givesTerms ? plain.take(0, text.words.segmenter.read()) : null,
          models.names(annotator.annotation, names));
    } finally {
      hidden.clear();
      plain.clear();
      annotator.release();
      text.read(annotator.recorded(Reader.nullReader()));
    }
  }

  private void record(TextTokens terms, boolean labelled, boolean own) throws IOException {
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
      if (own) {
        plain.addOffsets(offsets.startOffset(), offsets.endOffset());
        plain.addItems(entry.plain());
      }
      if (labelled) {
        hidden.addItems(entry.labelled());
        markLayers();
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
    if (labelled && word != TokenLabels.WHOLE_WORD) {
      hidden.addTerm(TextPrint.marker(print), true);
    }
  }

  private void markLayers() {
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
