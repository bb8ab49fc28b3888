package io.github.lucenecrf.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.CrfTagger;
import io.github.lucenecrf.Tagging;
import io.github.lucenecrf.analysis.Streams.Seen;
import io.github.lucenecrf.fixture.Shared;
import io.github.lucenecrf.fixture.TinyModel;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.span.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in models in the filter, on the English Web Treebank's test set. */
class TestBuiltInModels {
  private static final String TEST_SET = "corpora/ud-en-ewt/test.conllu";

  private static double agreement(List<?> a, List<?> b) {
    assertEquals(a.size(), b.size());
    return 100.0
        * IntStream.range(0, a.size()).filter(i -> a.get(i).equals(b.get(i))).count()
        / a.size();
  }

  @Test
  void everyModelOfTheMainJarLoadsByNameAndIsSuggestedForItsLayer() throws IOException {
    List<String> names =
        BuiltInModels.names().stream().filter(name -> name.matches("(en|zh)-.*")).toList();
    assertTrue(names.contains("zh-ner"));
    for (String name : names) {
      assertTrue(BuiltInModels.suggest(CrfModel.load(name).layer()).contains(name), name);
    }
    assertEquals(
        "a model that writes 'pos', such as de-pos,", BuiltInModels.suggest("pos", "de-lemma"));
  }

  @ParameterizedTest
  @CsvSource({
    "zh-ner,,,zh-token-2",
    "en-pos,,,en-token-2",
    "de-pos,,,de-token",
    "zh-mine.crf,,,zh-token-2",
    "de-mine.crf,,,",
    "my-zh.crf,,,",
    "zh,,,",
    "mine.crf de-ner,,,de-token",
    "zh-mine.crf,language,ja,ja-token",
    "mine.crf,tokenizer,en-token,en-token",
    "en-pos mine.crf,tokenizer,en-token,en-token",
    "de-pos mine.crf,tokenizer,en-token,de-token"
  })
  void modelsChooseTheirTokenizer(String names, String key, String recorded, String tokenizer)
      throws IOException {
    CrfModel own =
        new TinyModel("own", "A B", "word", "U")
            .recording(key == null ? Map.of() : Map.of(key, recorded))
            .load();
    assertEquals(
        Optional.ofNullable(tokenizer),
        BuiltInModels.tokenizerFor(List.of(names.split(" ")), List.of(own.loaded())));
  }

  @Test
  void compiledPathIsAccurateAndAgreesWithThePlainOne() throws IOException {
    CrfTagger pos = CrfModel.load("en-pos").newTagger();
    CrfTagger chunk = CrfModel.load("en-chunk").newTagger();
    List<String> fast = new ArrayList<>();
    List<String> plain = new ArrayList<>();
    List<String> fastChunks = new ArrayList<>();
    List<String> plainChunks = new ArrayList<>();
    for (List<String> words : Shared.treebank(TEST_SET, 1)) {
      List<String> tags = pos.tag(words);
      fast.addAll(tags);
      plain.addAll(pos.infer(words).labels());
      fastChunks.addAll(chunk.tag(words, Map.of("pos", tags)));
      plainChunks.addAll(chunk.infer(words, Map.of("pos", tags)).labels());
    }
    double accuracy =
        agreement(fast, Shared.treebank(TEST_SET, 3).stream().flatMap(List::stream).toList());
    assertTrue(accuracy >= 95.0, "accuracy " + accuracy);
    assertTrue(agreement(fast, plain) >= 99.9, "pos " + agreement(fast, plain));
    assertTrue(
        agreement(fastChunks, plainChunks) >= 99.9, "chunk " + agreement(fastChunks, plainChunks));
  }

  /** These models match word lists, which the two paths do with different inputs. */
  @ParameterizedTest
  @CsvSource({"en-ner,ud-en-ewt", "zh-pos,ud-zh-gsdsimp", "zh-ner,ud-zh-gsdsimp"})
  void modelsWithListsAgreeWithThePlainPath(String model, String corpus) throws IOException {
    CrfTagger tagger = CrfModel.load(model).newTagger();
    List<String> fast = new ArrayList<>();
    List<String> plain = new ArrayList<>();
    for (List<String> words : Shared.treebank("corpora/" + corpus + "/test.conllu", 1)) {
      fast.addAll(tagger.tag(words));
      plain.addAll(tagger.infer(words).labels());
    }
    assertTrue(agreement(fast, plain) >= 99.9, "agreement " + agreement(fast, plain));
  }

  @ParameterizedTest
  @CsvSource({
    "'en-pos,en-ner',window=512",
    "'en-ner,en-pos',window=7",
    "'en-pos,en-ner',confidence=true"
  })
  void aGatedModelThatSharesItsLookupsLabelsAsItDoesAlone(String models, String option)
      throws IOException {
    String text =
        Shared.treebank(TEST_SET, 1).stream()
            .flatMap(List::stream)
            .collect(Collectors.joining(" "));
    String filter = "crfTag type=entity " + option + " model=";
    String alone =
        Streams.show(
            Streams.chain("crf model=en-token-2", filter + "en-ner"), text, Streams.Seen::type);
    assertTrue(alone.contains("B-ORG"));
    assertEquals(
        alone,
        Streams.show(
            Streams.chain("crf model=en-token-2", filter + models), text, Streams.Seen::type));
  }

  /** Any filter in between makes crfTag buffer attributes, in place of reading the segmenter. */
  @ParameterizedTest
  @ValueSource(strings = {"window=3", "window=512 discardPunctuation=true", "type=none"})
  void theShortCutBehindOurTokenizerChangesNothing(String options) throws IOException {
    String text =
        Shared.treebank(TEST_SET, 1).stream()
            .flatMap(List::stream)
            .collect(Collectors.joining(" "));
    String filter = "crfTag model=en-pos,en-chunk " + options;
    assertEquals(
        Streams.read(Streams.chain("crf model=en-token", "trim", filter), text),
        Streams.read(Streams.chain("crf model=en-token", filter), text));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 32, 512})
  void forcedCutsHardlyChangeALabel(int window) throws IOException {
    String text =
        Shared.treebank(TEST_SET, 1).stream()
            .flatMap(List::stream)
            .collect(Collectors.joining(" "));
    String filter = "crfTag model=en-pos,en-chunk window=";
    List<Seen> whole = Streams.read(Streams.chain("standard", filter + 65536), text);
    double same = agreement(whole, Streams.read(Streams.chain("standard", filter + window), text));
    assertTrue(same > 99.9, "unchanged " + same);
  }

  /** Runs of the document's own words, cut again on their own as a query would be. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void fragmentsOfChineseDocumentsAreNearlyAlwaysFound(int length) throws IOException {
    List<String> documents =
        Shared.treebank("corpora/ud-zh-gsdsimp/test.conllu", 1).stream()
            .map(words -> String.join("", words))
            .toList();
    Analyzer normal = Streams.chain("crf model=zh-token");
    List<String> queries = new ArrayList<>();
    for (String document : documents) {
      List<Seen> words = Streams.read(normal, document);
      for (int t = 0; t + length <= words.size(); t += 3) {
        queries.add(document.substring(words.get(t).start(), words.get(t + length - 1).end()));
      }
    }
    double missed =
        100
            - 100.0
                * Streams.phraseHits(
                    Streams.chain("crf model=zh-token mode=search"), documents, normal, queries)
                / queries.size();
    System.out.printf(
        Locale.ROOT, "Phrase queries of %d words that miss: %.1f%%%n", length, missed);
    assertTrue(missed < 6, missed + "% missed");
  }

  @Test
  void confidentEntitiesAreNearlyAlwaysRight() throws IOException {
    CrfTagger tagger = CrfModel.load("en-ner").newTagger();
    List<List<String>> sentences = Shared.treebank("corpora/uner-ewt/test.iob2", 1);
    List<List<String>> gold = Shared.treebank("corpora/uner-ewt/test.iob2", 2);
    int confident = 0;
    int right = 0;
    for (int i = 0; i < sentences.size(); i++) {
      Tagging tagging = tagger.infer(sentences.get(i));
      for (Span span : Span.read(tagging.labels())) {
        if (tagging.spanProbability(span.start(), span.end(), span.type()) >= 0.9) {
          confident++;
          right += Span.read(gold.get(i)).contains(span) ? 1 : 0;
        }
      }
    }
    System.out.println(right + " of " + confident + " entities at 0.9 or more are right");
    assertTrue(confident > 300 && right >= 0.9 * confident);
  }
}
