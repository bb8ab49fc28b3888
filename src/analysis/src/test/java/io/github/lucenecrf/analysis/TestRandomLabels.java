package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.junit.AfterClass;
import org.junit.BeforeClass;

/** The labels in random chains of Lucene's own filters and ours. A failure prints its seed. */
public class TestRandomLabels extends LuceneTestCase {
  private static final String TAG = "crfTag model=en-pos,en-chunk,en-ner";

  /** These add tokens, and leave every token that they were given as it was. */
  private static final List<String> STACKING =
      List.of(
          "keywordRepeat",
          "synonymGraph synonyms=synonyms.txt ignoreCase=true",
          "asciiFolding preserveOriginal=true",
          "typeAsSynonym prefix=_",
          "shingle",
          "commonGrams",
          "edgeNGram minGramSize=1 maxGramSize=3 preserveOriginal=true",
          "nGram minGramSize=2 maxGramSize=2 preserveOriginal=true",
          "patternCaptureGroup pattern=([A-Z][a-z]) preserve_original=true",
          "dictionaryCompoundWord dictionary=parts.txt minWordSize=3");

  /** Those that need arguments. All that need none are added to them. */
  private static final List<String> WITH_ARGUMENTS =
      List.of(
          "synonymGraph synonyms=replacements.txt ignoreCase=true",
          "synonym synonyms=synonyms.txt ignoreCase=true",
          "wordDelimiterGraph preserveOriginal=1 catenateAll=1",
          "length min=2 max=6",
          "limitTokenCount maxTokenCount=12",
          "patternReplace pattern=[aeiou] replacement=",
          "shingle outputUnigrams=false maxShingleSize=3",
          "truncate prefixLength=3");

  private static final List<String> SENTENCES =
      List.of(
          "It rained.",
          "We will book a room.",
          "Bob Smith's co-founder left the United States in 1984.",
          "\"The Bank of America,\" she said, \"is in NYC.\"",
          "Johnson & Johnson sued Hewlett-Packard (HP) for $5.",
          "Book the café near São Paulo!",
          "Is New York far?",
          "Write to bob@example.org, or see https://example.org/a_b.",
          "北京 😀");

  private static final List<String> ANY = new ArrayList<>();

  /** Factories by their step, since ours read their models whenever they are made. */
  private static final Map<String, CustomAnalyzer> MADE = new HashMap<>();

  @BeforeClass
  public static void findFilters() throws IOException {
    for (String name : new TreeSet<>(TokenFilterFactory.availableTokenFilters())) {
      if (TokenFilterFactory.lookupClass(name).getName().startsWith("org.apache.lucene.analysis")
          && !name.equals("concatenateGraph") // it hides all labels, so ours refuse to follow it
          && works(List.of("whitespace", name), "a b")) {
        ANY.add(name);
      }
    }
    assertTrue(ANY.toString(), ANY.size() > 70);
    // Most of those are stemmers, so the ones that change the stream's shape count several times.
    for (int copy = 0; copy < 3; copy++) {
      ANY.addAll(STACKING);
      ANY.addAll(WITH_ARGUMENTS);
      ANY.addAll(List.of("stop", "wordDelimiterGraph", "commonGramsQuery", "flattenGraph"));
    }
  }

  @AfterClass
  public static void letGo() {
    MADE.clear();
    ANY.clear();
  }

  private static Analyzer chain(List<String> steps) throws IOException {
    for (int i = 0; i < steps.size(); i++) {
      String step = steps.get(i);
      if (!MADE.containsKey(step)) {
        MADE.put(
            step, (CustomAnalyzer) (i == 0 ? Streams.chain(step) : Streams.chain("keyword", step)));
      }
    }
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer tokenizer = MADE.get(steps.get(0)).getTokenizerFactory().create();
        TokenStream stream = tokenizer;
        for (String step : steps.subList(1, steps.size())) {
          stream = MADE.get(step).getTokenFilterFactories().get(0).create(stream);
        }
        return new TokenStreamComponents(tokenizer, stream);
      }
    };
  }

  private static void index(List<String> steps, String text) throws IOException {
    try (Analyzer analyzer = chain(steps);
        IndexWriter writer =
            new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(analyzer))) {
      writer.addDocument(
          List.of(
              new TextField("f", text, Field.Store.NO), new TextField("f", text, Field.Store.NO)));
    }
  }

  /** Many stock filters need arguments, and some cannot follow each other. */
  private static boolean works(List<String> steps, String text) {
    try {
      index(steps, text);
      return true;
    } catch (IOException | RuntimeException | AssertionError e) {
      return false;
    }
  }

  private static String pick(List<String> choices) {
    return choices.get(random().nextInt(choices.size()));
  }

  private static List<String> some(List<String> choices, int most) {
    return Stream.generate(() -> pick(choices)).limit(random().nextInt(most + 1)).toList();
  }

  @SafeVarargs
  private static List<String> join(List<String>... parts) {
    List<String> all = new ArrayList<>();
    for (List<String> part : parts) {
      all.addAll(part);
    }
    return all;
  }

  private static String randomText() {
    return pick(SENTENCES) + " " + String.join(" ", some(SENTENCES, 5));
  }

  private static List<String> randomTokenizer() {
    return List.of(
        pick(List.of("crf model=en-token", "crf model=en-token", "standard", "whitespace")));
  }

  private static List<String> labelled(List<String> steps, String text) throws IOException {
    try (Analyzer analyzer = chain(steps)) {
      // Punctuation stays if a token is stacked on it, and then it may be what opens a span.
      String opening = steps.toString().contains("discardPunctuation") ? "B-" : "I-";
      return Streams.read(analyzer, text).stream()
          .map(
              t ->
                  t.term()
                      + "@"
                      + t.start()
                      + "-"
                      + t.end()
                      + "/"
                      + t.pos()
                      + "/"
                      + String.valueOf(t.chunk()).replace(opening, "I-"))
          .toList();
    }
  }

  public void testAFilterThatOnlyStacksTokensChangesNoLabelAndNoSpan() throws IOException {
    for (int round = 0; round < 400 * RANDOM_MULTIPLIER; round++) {
      List<String> head =
          join(randomTokenizer(), some(List.of("lowercase", "englishPossessive"), 1));
      boolean standard = head.equals(List.of("crf model=en-token")) && random().nextBoolean();
      List<String> tag =
          List.of(
              TAG
                  + (standard ? " terms=standard" : pick(List.of("", " discardPunctuation=true")))
                  + pick(List.of("", " window=2")));
      List<String> stacking = List.of(pick(STACKING));
      List<String> plain = join(head, tag);
      List<String> stacked =
          standard || random().nextInt(3) == 0
              ? join(head, tag, stacking)
              : join(head, stacking, tag);
      String text = randomText();
      List<String> missing = new ArrayList<>(labelled(plain, text));
      missing.removeAll(labelled(stacked, text));
      assertEquals(stacked + " on " + text, List.of(), missing);
      List<String> spans = List.of("crfSpan layer=" + pick(List.of("chunk", "entity")));
      try (Analyzer expected = chain(join(plain, spans));
          Analyzer actual = chain(join(stacked, spans))) {
        assertEquals(
            stacked + " " + spans + " on " + text,
            Streams.tagged(expected, text),
            Streams.tagged(actual, text));
      }
    }
  }

  public void testAnyChainGivesWellFormedSpans() throws IOException {
    int tried = 0;
    for (int round = 0; round < 400 * RANDOM_MULTIPLIER; round++) {
      boolean standard = random().nextInt(3) == 0;
      List<String> head =
          standard ? List.of("crf model=en-token") : join(randomTokenizer(), some(ANY, 2));
      List<String> tag =
          List.of(
              TAG
                  + pick(List.of("", " discardPunctuation=true"))
                  + pick(List.of("", " window=2"))
                  + (standard ? " terms=standard" : ""));
      List<String> tail = some(ANY, 2);
      String text = randomText();
      if (works(head, text) && works(join(standard ? List.of("standard") : head, tail), text)) {
        tried++;
        try (Analyzer tagged = chain(join(head, tag));
            Analyzer marked = chain(join(head, tag, tail, List.of("crfMarker")))) {
          Streams.assertWellFormed(tagged, text);
          assertMarkersOpenTheirSpans(marked, text);
          for (String last :
              List.of(
                  "crfMarker",
                  "crfSpan layer=chunk mode=" + pick(List.of("only", "replace", "stack")))) {
            index(join(head, tag, tail, List.of(last)), text);
          }
        } catch (AssertionError | RuntimeException e) {
          throw new AssertionError(join(head, tag, tail) + " on " + text, e);
        }
      }
    }
    assertTrue(tried > 200);
  }

  private static void assertMarkersOpenTheirSpans(Analyzer analyzer, String text)
      throws IOException {
    Map<String, String> open = new HashMap<>();
    for (Streams.Seen token : Streams.read(analyzer, text)) {
      String[] marker = token.term().split("\u001F", -1);
      if (token.type().equals("<CRF>") && !marker[1].isEmpty() && marker[3].equals("i")) {
        assertEquals(marker[2], open.get(marker[1]));
      } else if (token.type().equals("<CRF>")) {
        open.put(marker[1], marker[2]);
      }
    }
  }
}
