package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.annotate.Annotation;
import io.github.lucenecrf.internal.annotate.Annotator;
import io.github.lucenecrf.internal.annotate.RecentText;
import io.github.lucenecrf.internal.annotate.SpanChoice;
import io.github.lucenecrf.internal.chain.Decoding;
import io.github.lucenecrf.internal.chain.ModelChain;
import io.github.lucenecrf.internal.facet.Aliases;
import io.github.lucenecrf.internal.facet.FacetValues;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.tokenize.TokenizerModel;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The annotator by itself gives what the filters give. */
class TestAnnotator {
  private static final String TEXT =
      "Helen Washington joined Johnson &  Johnson in New York. Washington said so to Hender-\nson, who bought two cafés.";

  private static Annotator annotator(int window) throws IOException {
    List<LoadedModel> models = new ArrayList<>();
    for (String name : List.of("en-pos", "en-lemma", "en-ner")) {
      models.add(CrfModel.load(name).loaded());
    }
    return new Annotator(
        new TokenizerModel(CrfModel.load("en-token-2").loaded(), List.of()),
        new ModelChain(models, List.of()),
        new Decoding(false, false, true, window),
        SpanChoice.ALL);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 512})
  void sentencesWordsLabelsLemmasSpansAndFacetValues(int window) throws IOException {
    Annotator annotator = annotator(window);
    Annotation part = annotator.annotation;
    annotator.reset(new StringReader("Angela Merkel was left half read. " + TEXT));
    assertTrue(annotator.next());

    List<String> words = new ArrayList<>();
    List<Integer> ends = new ArrayList<>();
    for (annotator.reset(new StringReader(TEXT)); annotator.next(); ) {
      for (int t = part.from; t < part.to; t++) {
        words.add(
            part.lemmas.get(t)
                + "/"
                + part.layers[0].layer().label(part.layers[0].label(t))
                + "@"
                + part.words.start(t)
                + "-"
                + part.words.end(t));
      }
      if (part.endsSentence) {
        ends.add(part.sentence);
      }
    }
    assertEquals(
        Streams.show(
            Streams.chain(
                "crf model=en-token-2",
                "crfTag model=en-pos,en-ner rememberNames=true window=" + window,
                "crfLemma model=en-lemma"),
            TEXT,
            token -> token.term() + "/" + token.pos() + "@" + token.start() + "-" + token.end()),
        String.join(" ", words));
    assertEquals(List.of(0, 1), ends);
    assertEquals(
        List.of("Helen Washington", "Johnson &  Johnson", "New York", "Washington", "Hender-\nson"),
        part.spans.stream().map(FacetValues.Found::text).toList());
    assertEquals(
        Map.of(
            "PER",
            List.of("Helen Washington", "Henderson"),
            "ORG",
            List.of("Johnson & Johnson"),
            "LOC",
            List.of("New York")),
        part.facetValues(new FacetValues(true, Aliases.NONE)));
  }

  @Test
  void aNameIsFoundWhereverItStandsInALongText() throws IOException {
    for (int before :
        new int[] {RecentText.KEPT - 9, 2 * RecentText.KEPT - 9, 5 * RecentText.KEPT}) {
      for (String between :
          List.of("  ", " ".repeat(3 * RecentText.KEPT).replace(' ', '\u200B') + " ")) {
        Annotation all =
            annotator(512)
                .readAll(
                    new StringReader(
                        " ".repeat(before) + "We met Angela" + between + "Merkel today"));
        assertEquals(
            Map.of("PER", List.of("Angela Merkel")),
            all.facetValues(new FacetValues(false, Aliases.NONE)));
      }
    }
  }
}
