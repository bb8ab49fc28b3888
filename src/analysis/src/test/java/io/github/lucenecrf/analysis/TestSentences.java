package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.format.Markers;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The markers of sentences, and the queries that heed them. */
class TestSentences {
  private static final String MARK = "crfMarker layers=entity,sentence";

  /** The terms whose position starts a sentence. */
  private static List<String> starts(Analyzer analyzer, String text) throws IOException {
    return Stream.of(Streams.positions(analyzer, text).split(" ", -1))
        .filter(position -> position.contains(Markers.SENTENCE))
        .map(position -> position.substring(0, position.indexOf('|')))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "crf model=en-token-2;terms=standard;trim;Ann The Go",
        "crf model=en-token-2;terms=standard window=1;trim;Ann The Go",
        "crf model=en-token-2;terms=standard;stop ignoreCase=true;Ann dog Go",
        "crf model=en-token-2;terms=standard;keywordRepeat;Ann The Go",
        "crf model=en-token-2;discardPunctuation=true window=2;trim;Ann The Go",
        "whitespace;window=2;trim;Ann The Go"
      })
  void eachSentenceHasOneMarkerAndNoPositionMoves(
      String tokenizer, String arguments, String filter, String expected) throws IOException {
    String text = "Ann ran home . The dog barked at Ann Lee ! Go away .";
    String tag = "crfTag model=en-ner " + arguments;
    Analyzer marked = Streams.chain(tokenizer, tag, filter, MARK);
    for (int value = 0; value < 2; value++) {
      assertEquals(expected, String.join(" ", starts(marked, text)));
    }
    assertEquals(
        Streams.read(Streams.chain(tokenizer, tag, filter, "crfMarker layers=entity"), text),
        Streams.read(marked, text).stream()
            .filter(token -> !token.term().equals(Markers.SENTENCE))
            .toList());
  }

  private static Index index(String marker, String... documents) throws IOException {
    return Index.of(
        Streams.chain(
            "crf model=en-token-2",
            "crfTag model=en-pos,en-ner payload=pos terms=standard",
            "lowercase",
            marker),
        Streams.chain("standard", "lowercase"),
        documents);
  }

  @Test
  void aSequenceStaysInOneSentenceIfTheFieldMarksThem() throws IOException {
    String[] documents = {
      "I thanked Michael Jordan. Buy Nike today.",
      "Michael Jordan joined Nike.",
      "I thanked Michael Jordan|Buy Nike today."
    };
    Index index = index(MARK, documents);
    String query = "*/PER */VERB */ORG";
    assertEquals(List.of(1), index.find(query));
    assertEquals(List.of(), index.find("\"jordan buy\""));
    assertEquals(List.of(1), index.find(index.queries().parse("f", "nike jordan", 9, false)));
    assertEquals(List.of(0, 1, 2), index.find(index.queries().withinDocument().parse("f", query)));
    assertEquals(List.of(0, 1, 2), index("crfMarker layers=entity", documents).find(query));
  }

  private static Analyzer withLemmas(String marker) throws IOException {
    return Streams.chain(
        "crf model=en-token-2",
        "crfTag model=en-pos,en-ner payload=pos terms=standard",
        "crfLemma model=en-lemma mode=stack",
        "lowercase",
        marker);
  }

  @Test
  void aBareMarkerMarksSentencesAndLemmas() throws IOException {
    String text = "Google bought YouTube. Ann sang.";
    assertEquals(
        Streams.read(withLemmas("crfMarker layers=entity,lemma,sentence"), text),
        Streams.read(withLemmas("crfMarker"), text));
  }

  /** A bare crfMarker once marked the layers alone, and left the lemmas as terms. */
  @Test
  void documentsWithoutThoseMarkersAnswerAsTheyDid() throws IOException {
    Analyzer querying = Streams.chain("standard", "lowercase");
    Index before =
        Index.of(
            withLemmas("crfMarker layers=entity"),
            querying,
            "Google bought YouTube.",
            "I thanked Michael Jordan. Buy Nike today.",
            "A good buy.");
    Index now = new Index(before.searcher(), withLemmas("crfMarker"), querying);
    Map.of(
            "buy/VERB",
            List.of(0, 1),
            "buy/NOUN",
            List.of(2),
            "bought",
            List.of(0),
            "*/PER */VERB */ORG",
            List.of(1),
            "*/ORG buy/VERB */ORG",
            List.of(0),
            "*/ADJ */NOUN",
            List.of(2))
        .forEach(
            (query, hits) -> {
              assertEquals(hits, assertDoesNotThrow(() -> before.find(query)), query);
              assertEquals(hits, assertDoesNotThrow(() -> now.find(query)), query);
            });
  }

  @Test
  void aTermThatCoversAnEndIsInTheSentenceWhoseLabelsItHas() throws IOException {
    assertEquals(
        List.of(0), index(MARK, "It rained for weeks.Angela Merkel came.").find("*/PER came"));
  }

  @Test
  void aModelsOwnLayerOfThatNameIsMarkedAsEver() throws IOException {
    CrfModel own = Names.tags("sentence");
    Analyzer analyzer =
        Streams.afterWhitespace(in -> new CrfMarkerFilter(new CrfTagFilter(in, own), "sentence"));
    assertEquals(
        "x|_sentence_^n^o^u^n_t_",
        Streams.positions(analyzer, "x").replace(Markers.SEPARATOR, '_'));
  }
}
