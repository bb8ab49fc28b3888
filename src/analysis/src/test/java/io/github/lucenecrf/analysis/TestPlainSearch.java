package io.github.lucenecrf.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.fixture.Shared;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.QueryBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the ready analyzers find, and in which order. */
@ExtendWith(AllLanguages.class)
class TestPlainSearch {
  /** A line has a language, a text and queries. One with ! before it must find nothing. */
  private static void check(List<String> lines, String... knownMisses) throws IOException {
    List<String> wrong = new ArrayList<>();
    for (String line : lines.stream().filter(one -> !one.startsWith("#")).sorted().toList()) {
      List<String> cells = List.of(line.split(";", -1));
      Search search = Search.of(cells.get(0), cells.get(1));
      for (String query : cells.subList(2, cells.size())) {
        String words = query.replaceFirst("^!", "");
        String hits = query.startsWith("!") ? "" : "0";
        if (!search.phrase(words).equals(hits) || !search.all(words).equals(hits)) {
          wrong.add(query);
        }
      }
    }
    assertEquals(List.of(knownMisses), wrong);
  }

  @Test
  void ordinaryText() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/searches.txt")) {
      // The dictionaries have "broder" and "kinder" as lemmas, and "koffiezet" stays whole.
      check(new String(in.readAllBytes(), UTF_8).lines().toList(), "bror", "koffie", "kind");
    }
  }

  @Test
  void theSharedCases() throws IOException {
    Pattern row =
        Pattern.compile("\"lang\": \"(..)\", \"text\": \"(.*)\", \"(find|miss)\": \"(.*)\"");
    List<String> lines =
        row.matcher(Files.readString(Shared.path("cases/languages.jsonl")))
            .results()
            .map(
                one ->
                    one.group(1)
                        + ";"
                        + one.group(2)
                        + (one.group(3).equals("miss") ? ";!" : ";")
                        + one.group(4))
            .map(
                line ->
                    Pattern.compile("\\\\u(....)")
                        .matcher(line)
                        .replaceAll(
                            code -> Character.toString(Integer.parseInt(code.group(1), 16))))
            .toList();
    assertTrue(lines.size() > 100);
    check(lines);
  }

  @Test
  void theVeryWordRanksAboveItsOtherFormsAndThoseAboveItsStem() throws IOException {
    Search search =
        Search.of(
            "en",
            "They like investment here.",
            "They all invested here.",
            "They all invest here.",
            "We all sing here.");
    assertEquals("1 2 0", search.ranked("invested"));
    assertTrue(search.ranked("investment").startsWith("0"));
    assertEquals("1 0", Search.of("en", "Bo bought a boat.", "We buy a boat.").ranked("buy"));
    assertEquals(
        "1 0",
        Search.of("en", "They like investment here.", "They all invest here.").ranked("invest"));
  }

  @ParameterizedTest
  @CsvSource({
    "en,invested,The investment was very good.,He invests more money there.",
    "de,vorstellen,Die Vorstellung kam erst heute.,Ich stelle dich heute vor.",
    "de,Küchen,Wir kaufen einen Kuchen.,Wir kaufen zwei Küchen.",
    "es,año,El ano es muy largo.,El año es muy largo."
  })
  void theCloserWordRanksFirst(String language, String query, String far, String close)
      throws IOException {
    assertEquals("1 0", Search.of(language, far, close).ranked(query));
  }

  @Test
  void aPhraseWithACompoundCountsAsOneWithoutDoes() throws IOException {
    Search search = Search.of("de", "Es liegt in der Innenstadt.", "Es liegt in der Stadt.", "Ja.");
    IndexSearcher searcher = search.index().searcher();
    float forked =
        searcher.search(search.parser().createPhraseQuery("f", "in der Innenstadt"), 1)
            .scoreDocs[0]
            .score;
    float plain =
        searcher.search(search.parser().createPhraseQuery("f", "in der Stadt"), 1)
            .scoreDocs[0]
            .score;
    assertTrue(forked > plain / 5 && forked < plain * 5, forked + " and " + plain);
  }

  @Test
  void functionWordsCountForLess() throws IOException {
    assertEquals(
        "1 0",
        Search.of("en", "Not the one.", "A ferry left our port today.", "We all sing.")
            .ranked("the ferry"));
  }

  @Test
  void aWholeWordRanksAboveAPartAndACompoundNeedsBothItsParts() throws IOException {
    Search search =
        Search.of(
            "de",
            "Hier steht ein Kinderfahrrad.",
            "Hier stehen zwei Fahrräder.",
            "Hier steht ein Fahrrad.",
            "Ein Fahrrad für Kinder.",
            "Hier spielen viele Kinder.");
    assertEquals("0 1 2 3", search.all("Fahrrad"));
    assertEquals(
        "2 1 0",
        Search.of(
                "de",
                "Hier steht ein Kinderfahrrad.",
                "Hier stehen zwei Fahrräder.",
                "Hier steht ein Fahrrad.")
            .ranked("Fahrrad"));
    assertEquals("0 3", search.ranked("Kinderfahrrad"));
    assertEquals("0 3", search.phrase("Kinderfahrrad"));
    assertEquals("0 3", search.all("ein Kinderfahrrad"));
    QueryBuilder strict = search.parser();
    strict.setAutoGenerateMultiTermSynonymsPhraseQuery(true);
    assertEquals("0 3", search.hits(strict.createBooleanQuery("f", "Kinderfahrrad")));
    assertEquals(
        "0 3", search.hits(search.parser().createMinShouldMatchQuery("f", "ein Kinderfahrrad", 1)));
  }

  @Test
  void aChineseWordRanksAboveThePairAcrossTwoWords() throws IOException {
    assertEquals("1 0", Search.of("zh", "我们的产品和服务。", "她在日本买了一件漂亮的和服。").ranked("和服"));
    assertEquals("0", Search.of("zh", "北京\n大学图 书馆").phrase("北京大学图书馆"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "ja", "fr", "en,de,fr,ja"})
  void aLongQueryIsNotTooManyClauses(String language) throws IOException {
    for (int times : new int[] {1, 3, 40}) {
      String text = "Die Kinderfahrräder der Haustür, ami-e-s 食べて買った ".repeat(times);
      assertEquals("0", Search.of(language, text).phrase(text));
    }
  }

  /** Words are cut at spaces, marks and all; Chinese and Japanese at any character. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "da",
        "de",
        "en",
        "es",
        "fr",
        "it",
        "ja",
        "nl",
        "no",
        "pt",
        "ru",
        "sv",
        "zh",
        "en,de,fr,sv,ja",
        "da,no"
      })
  void wordsAndPhrasesCopiedFromADocumentFindIt(String language) throws IOException {
    List<String> texts = new ArrayList<>();
    for (String code : (language + (language.contains(",") ? ",fi,zh,th" : "")).split(",", -1)) {
      AllLanguages.news(code).stream()
          .filter(text -> !text.contains("|"))
          .limit(200)
          .forEach(texts::add);
    }
    Search search = Search.of(language, texts.toArray(String[]::new));
    Random random = new Random(language.hashCode());
    Pattern unit = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}]|[^\\p{IsHan}\\p{IsHiragana}\\s]+");
    for (int asked = 0; asked < 1000; asked++) {
      int id = random.nextInt(texts.size());
      List<MatchResult> units = unit.matcher(texts.get(id)).results().toList();
      int first = random.nextInt(units.size());
      int last = Math.min(units.size() - 1, first + asked % 3 + (asked % 10 == 0 ? 12 : 0));
      String words = texts.get(id).substring(units.get(first).start(), units.get(last).end());
      for (String typed : List.of(words, words.toLowerCase(Locale.ROOT))) {
        for (Query query :
            Arrays.asList(
                search.parser().createPhraseQuery("f", typed),
                search.parser().createBooleanQuery("f", typed, BooleanClause.Occur.MUST))) {
          assertTrue(
              query == null
                  ? Streams.read(Streams.chain("standard"), typed).isEmpty()
                  : search.index().searcher().explain(query, id).isMatch(),
              () -> query + " in " + texts.get(id));
        }
      }
    }
  }

  private static Map<String, String> corrected(Path folder, String language, String lines)
      throws IOException {
    Path file = Files.writeString(Files.createTempFile(folder, "lemmas", ".txt"), lines);
    return Map.of("language", language, "lemmaDictionary", file.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Windows\nboxen\tbox\n",
        "\uFEFF# Ours\r\n\"windows\";\r\n\r\n BOXEN ; \"Box\"\r\n",
        "windows,windows\nboxen,box\n,\n"
      })
  void aFileProtectsWordsAndCorrectsLemmas(String lines, @TempDir Path folder) throws IOException {
    String[] texts = {
      "Open the windows.", "Open a window.", "We run two boxen.", "It is in the boxes."
    };
    assertEquals(
        List.of("0 1", "3"),
        List.of(Search.of("en", texts).all("windows"), Search.of("en", texts).all("box")));
    Search search = Search.of(corrected(folder, "en", lines), texts);
    assertEquals(
        List.of("0", "1", "2 3", "2 3"),
        List.of(
            search.all("windows"), search.all("window"), search.all("box"), search.all("boxen")));
  }

  @Test
  void aProtectedWordIsNotSplit(@TempDir Path folder) throws IOException {
    assertEquals("0", Search.of("de", "Der Handschuh ist rot.").all("Schuh"));
    Search search =
        Search.of(
            corrected(folder, "de", "Handschuh"),
            "Der Handschuh ist rot.",
            "Die Handschuhe sind rot.",
            "Ein Schuh in der Hand.");
    assertEquals("2", search.all("Schuh"));
    assertEquals("0 1", search.all("Handschuh"));
  }

  @ParameterizedTest
  @CsvSource({"en,We like Windows's new look.", "de,Das Windowsupdate ist da."})
  void aWordStaysProtectedInsideAnother(String language, String text, @TempDir Path folder)
      throws IOException {
    Search search = Search.of(corrected(folder, language, "Windows"), text);
    assertEquals(List.of("0", ""), List.of(search.all("Windows"), search.all("window")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a\\nNew York|:2: 'New York' is not one word",
        "e-mail\\tmail|:1: 'e-mail' is not one word",
        "a\\tb\\tc|:1: expected a word",
        "mice\\tmouse\\n\\nMice|:3: 'Mice' has another lemma at"
      })
  void aWrongLineIsNamed(String lines, String message, @TempDir Path folder) throws IOException {
    Map<String, String> settings = corrected(folder, "en", lines.translateEscapes());
    String said =
        assertThrows(UncheckedIOException.class, () -> CrfAnalyzer.index(settings)).getMessage();
    assertTrue(said.startsWith(settings.get("lemmaDictionary") + message), said);
  }

  @ParameterizedTest
  @CsvSource({"en,The old investors bought two cafés in Oslo.", "zh,他在北京大学工作。"})
  void aKnownWordCostsNoAllocation(String language, String sentence) throws IOException {
    Streams.assertAllocatesNothing(CrfAnalyzer.index(language), sentence + " ");
  }

  @Test
  void aKnownCompoundIsSplitOnce() throws IOException {
    Streams.assertAllocatesNothing(
        CrfAnalyzer.index("de"), "Das Kinderfahrrad steht vor der Haustür. ");
  }
}
