package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.fixture.TinyModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CachingTokenFilter;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Filters that split, join or replace words do not change what the models read. */
class TestFiltersBeforeTagging {
  private static final String WORDS = "crf model=en-token";
  private static final String TAG = "crfTag model=en-pos,en-chunk,en-ner";
  private static final String SYNONYMS = "synonymGraph synonyms=synonyms.txt ignoreCase=true";
  private static final String TEXT =
      "It rained. We will book a room. Bob Smith, a co-founder of Hewlett-Packard, lives in New York. Is it far?";

  @ParameterizedTest
  @ValueSource(
      strings = {
        SYNONYMS,
        "synonymGraph synonyms=replacements.txt ignoreCase=true",
        "wordDelimiterGraph",
        "wordDelimiterGraph preserveOriginal=1 catenateWords=1",
        "commonGrams",
        "commonGramsQuery",
        "shingle outputUnigrams=false"
      })
  void aTokenHasTheLabelsOfTheWordThatItStartsIn(String filter) throws IOException {
    NavigableMap<Integer, Streams.Seen> words = new TreeMap<>();
    Streams.read(Streams.chain(WORDS, TAG), TEXT).forEach(word -> words.put(word.start(), word));
    assertEquals("VERB", words.get(TEXT.indexOf("book")).pos());
    for (String window : List.of(" window=512", " window=1")) {
      List<Streams.Seen> tokens = Streams.read(Streams.chain(WORDS, filter, TAG + window), TEXT);
      assertEquals(
          Streams.show(Streams.chain(WORDS, filter), TEXT, Streams.Seen::term),
          tokens.stream().map(Streams.Seen::term).collect(Collectors.joining(" ")));
      for (Streams.Seen token : tokens) {
        assertEquals(
            words.floorEntry(token.start()).getValue().pos(), token.pos(), token.toString());
      }
    }
    assertEquals(
        "Bob Smith/PER Hewlett-Packard/ORG New York/LOC",
        Streams.tagged(Streams.chain(WORDS, filter, TAG, "crfSpan"), TEXT));
  }

  @ParameterizedTest
  @ValueSource(strings = {WORDS, "standard", "whitespace"})
  void aSpanIsMadeOfTheWordsAndNotOfTheirSynonyms(String tokenizer) throws IOException {
    String text = "Yesterday Bob Smith met Mary Bob Jones in New York and left";
    for (List<String> steps : List.of(List.of(SYNONYMS, TAG), List.of(TAG, SYNONYMS))) {
      assertEquals(
          "Bob Smith/PER Mary Bob Jones/PER New York/LOC",
          Streams.tagged(Streams.chain(tokenizer, steps.get(0), steps.get(1), "crfSpan"), text),
          steps.toString());
    }
  }

  /** Such a filter hides our tokenizer, so sentences are known only from the tokens' marks. */
  private static final class UsersOwn extends TokenFilter {
    UsersOwn(TokenStream input) {
      super(input);
    }

    @Override
    public boolean incrementToken() throws IOException {
      return input.incrementToken();
    }
  }

  /** Labels a word by the one before it: FIRST, AFTER_WE (in lower case) or OTHER. */
  private static CrfModel lookBehind() throws IOException {
    return new TinyModel("pos", "OTHER FIRST AFTER_WE", "word", "U:%x[-1,0]")
        .state("U:_B-1", "FIRST", 5)
        .state("U:we", "AFTER_WE", 5)
        .load();
  }

  private static String behind(Analyzer analyzer, UnaryOperator<TokenStream> filter, String text)
      throws IOException {
    return Streams.read(
            new CrfTagFilter(filter.apply(analyzer.tokenStream("f", text)), lookBehind()))
        .stream()
        .map(token -> token.term() + "/" + token.pos())
        .collect(Collectors.joining(" "));
  }

  @Test
  void newTokensDoNotMoveSentenceMarks() throws IOException {
    assertEquals(
        "It/FIRST rained/OTHER ./OTHER us/FIRST We/FIRST reserve/OTHER book/OTHER it/OTHER",
        behind(Streams.chain(WORDS, SYNONYMS), UsersOwn::new, "It rained. We book it"));
  }

  @Test
  void modelsStillReadRewrittenWordsAndMissRemovedOnes() throws IOException {
    assertEquals(
        "we/FIRST go/AFTER_WE",
        behind(Streams.chain(WORDS, "lowercase", "stop"), in -> in, "The We the go"));
  }

  @Test
  void aJoinedSpanIsReadAsOneWord() throws IOException {
    CrfModel whole =
        new TinyModel("pos", "OTHER NAME", "word", "U:%x[0,0]")
            .state("U:Angela Merkel", "NAME", 1)
            .load();
    Analyzer spans = Streams.chain(WORDS, "crfTag model=en-ner", "crfSpan mode=replace");
    assertEquals(
        List.of("NAME", "OTHER"),
        Streams.read(new CrfTagFilter(spans.tokenStream("f", "Angela Merkel spoke"), whole))
            .stream()
            .map(Streams.Seen::pos)
            .toList());
  }

  @Test
  void aFilterMayDropMoreWordsThanAreKeptTrackOf() throws IOException {
    assertEquals(
        "we/FIRST go/AFTER_WE",
        behind(Streams.chain(WORDS, "stop"), in -> in, "we " + "the ".repeat(400_000) + "go"));
  }

  @Test
  void aCacheBeforeTheTaggerCanBeReadTwice() throws IOException {
    try (TokenStream stream =
        new CrfTagFilter(
            new CachingTokenFilter(Streams.chain(WORDS).tokenStream("f", "so we go")),
            lookBehind())) {
      for (int pass = 0; pass < 2; pass++) {
        List<String> types = new ArrayList<>();
        for (stream.reset(); stream.incrementToken(); ) {
          types.add(stream.getAttribute(TypeAttribute.class).type());
        }
        assertEquals(List.of("FIRST", "OTHER", "AFTER_WE"), types);
      }
    }
  }
}
