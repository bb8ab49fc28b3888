package io.github.lucenecrf.builder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules by which recipes label, relabel and make up text. */
class TestLabelling {
  @TempDir Path folder;

  /** Words with a space before each, and a label after a slash where it is not O. */
  private static Rows rows(String sentence) {
    return new Rows(
        new ArrayList<>(
            Stream.of(sentence.split(" ", -1))
                .map(word -> (word + "/O").split("/", -1))
                .map(parts -> new String[] {parts[0], "1", parts[1]})
                .toList()));
  }

  private static String spans(Rows sentence) {
    return sentence.spans().stream()
        .map(span -> String.join(" ", sentence.words(span)) + "/" + span.type())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Sheikh/B-PER Dr/I-PER ./I-PER Ali/I-PER 's/I-PER|Ali/PER",
        "King/B-PER of the/B-ORG General/I-ORG Council/I-ORG|King/PER General Council/ORG",
        "Macy/B-ORG 's/I-ORG|Macy 's/ORG",
        "Germans/B-LOC in Jordan/B-LOC|Jordan/LOC",
        "@/B-PER bo/B-PER and @ann/B-PER|``"
      })
  void namesAreBare(String sentence, String expected) {
    assertEquals(expected, spans(new NameConvention(Set.of("german")).apply(rows(sentence))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "paid US$ 4.5 billion , or 12 per cent|US$ 4.5 billion/MONEY 12 per cent/PERCENT",
        "on Monday , May 3 , 2004 at 9:15 am|Monday , May 3 , 2004 at 9:15 am/DATE",
        "at 6 p.m. GMT in 1999 , two days ago|6 p.m. GMT/TIME 1999/DATE two days ago/DATE",
        "May I sell 2000 units in May|May/DATE"
      })
  void rulesFindValues(String sentence, String expected) {
    assertEquals(expected, spans(ValueRules.label(rows(sentence))));
  }

  @Test
  void aCorpusOfDatesGainsTheOtherValues() {
    assertEquals(
        "noon/TIME then/DATE 5 %/PERCENT",
        spans(ValueRules.complete(rows("noon/B-DATE then/B-DATE 5 % today"))));
  }

  @Test
  void aHeadlineKeepsItsNamesWhole() {
    Rows headline = Layouts.headline(rows("the bank has left The/B-LOC Hague/I-LOC , it said ."));
    assertEquals("Bank Left The Hague", headline.text(0, headline.rows().size()));
    assertEquals("The Hague/LOC", spans(headline));
  }

  @Test
  void gsdWordsAreCutAsEverydayTreebanksCutThem() {
    List<String> lines =
        List.of(
            "李\tPROPN\tNNP",
            "小明\tPROPN\tNNP",
            "不是\tAUX\tVC",
            "图书\tNOUN\tNN",
            "馆\tPART\tSFN",
            "的\tPART\tDEC");
    assertEquals(
        "李小明 不 是 图书馆 的", new ChineseWords(Map.of("图书馆", "n")).cut(Rows.parse(lines).get(0)));
  }

  @Test
  void aGrammarLabelsItsOutermostNames() throws IOException {
    Path grammar =
        Files.writeString(
            folder.resolve("g"), "# A comment\n1\t😀\\t{frame}\nORG\t{LOC} Ltd\nLOC\t{seen-ORG}\n");
    Path corpus = Files.writeString(folder.resolve("c"), "at\t1\tO\nAcme\t1\tB-ORG\n.\t0\tO\n");
    assertEquals(
        List.of("{\"text\":\"😀\\tat Acme Ltd.\",\"spans\":[[5,13,\"ORG\"]]}"),
        Grammar.expand(List.of(grammar, corpus)));
    assertEquals(
        "{frame} has no rule",
        assertThrows(IllegalArgumentException.class, () -> Grammar.expand(List.of(grammar)))
            .getMessage());
  }

  @Test
  void aGazetteerSaysWhichListsHaveAName() throws IOException {
    Path companies = Files.createDirectories(folder.resolve("gaz-companies")).resolve("sec.tsv.gz");
    Path cities = Files.createDirectories(folder.resolve("gaz-geonames")).resolve("cities.tsv.gz");
    Files.writeString(companies, "Bergen Holdings Ltd\tcompany\n");
    Files.writeString(cities, "Bergen\tcity\tNO\t200000\nVoss\tcity\tNO\t6000\n");
    assertEquals(List.of("bergen\tCL"), Gazetteer.of(List.of(companies, cities), "en-token"));
  }
}
