package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.demo.LocalSolr;
import io.github.lucenecrf.demo.SolrHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A field with labels beside it answers as the same field does without us. */
class TwinFieldIT {
  private static final String STOCK_TEXT_EN =
      "<filter name='stop' ignoreCase='true'/><filter name='lowercase'/><filter name='englishPossessive'/><filter name='porterStem'/>";
  private static final Map<String, String> FILTERS =
      Map.of(
          "stock",
          STOCK_TEXT_EN,
          "synonyms",
          "<filter name='synonymGraph' synonyms='synonyms.txt' ignoreCase='true'/><filter name='flattenGraph'/>"
              + STOCK_TEXT_EN,
          "parts",
          "<filter name='wordDelimiterGraph' catenateAll='1' preserveOriginal='1'/><filter name='flattenGraph'/><filter name='lowercase'/>",
          "grams",
          "<filter name='lowercase'/><filter name='nGram' minGramSize='2' maxGramSize='4'/>");
  private static final List<String> TEXTS =
      Stream.concat(
              Sample.TEXTS.stream(),
              Stream.of(
                  "Dogs bark.",
                  "The conference ended.",
                  "Tim Cook of Apple met Obama's co-founder.",
                  "Tim Cook left Apple.",
                  "Will Smith bought PowerShot500 at IBM in New York.",
                  "Adam Smith wrote."))
          .toList();

  private static SolrHome home;
  private static LocalSolr solr;

  @BeforeAll
  static void start() throws Exception {
    home = new SolrHome(Script.ROOT);
    for (String core : List.of("ours", "twin")) {
      Path conf = home.addCore(core);
      Files.writeString(
          conf.resolve("synonyms.txt"),
          "ibm, big blue, international business machines\nnew york, nyc\n");
      StringBuilder schema = new StringBuilder();
      StringBuilder suggesters = new StringBuilder();
      FILTERS.forEach(
          (name, filters) -> {
            schema.append(
                ("<field name='@' type='@' multiValued='true' uninvertible='true'/><fieldType name='@' positionIncrementGap='7' "
                        + (core.equals("ours") ? Sample.OURS : "class='solr.TextField'")
                        + "><analyzer><tokenizer name='"
                        + (name.equals("parts") ? "whitespace" : "standard")
                        + "'/>"
                        + filters
                        + "</analyzer></fieldType>")
                    .replace("@", name));
            suggesters.append(
                "<lst name='suggester'><str name='name'>@</str><str name='field'>@</str><str name='lookupImpl'>FSTLookupFactory</str><str name='dictionaryImpl'>HighFrequencyDictionaryFactory</str></lst>"
                    .replace("@", name));
          });
      Sample.replace(conf.resolve("managed-schema.xml"), "</schema>", schema + "</schema>");
      Sample.replace(
          conf.resolve("solrconfig.xml"),
          "</config>",
          "<searchComponent name='suggest' class='solr.SuggestComponent'>"
              + suggesters
              + "</searchComponent><requestHandler name='/suggest' class='solr.SearchHandler'><arr name='components'><str>suggest</str></arr></requestHandler></config>");
    }
    solr = new LocalSolr(home, 0);
    List<Map<String, Object>> documents = new ArrayList<>();
    for (String text : TEXTS) {
      Map<String, Object> document = new TreeMap<>(Map.of("id", String.valueOf(documents.size())));
      FILTERS
          .keySet()
          .forEach(field -> document.put(field, List.of(text, "", "It rained in Oslo.")));
      documents.add(document);
    }
    core("ours").add(documents);
    core("twin").add(documents);
  }

  @AfterAll
  static void stop() throws IOException {
    solr.close();
    home.close();
  }

  private static Http core(String name) {
    return new Http(solr.url() + "/" + name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /terms|terms.fl=@&terms.limit=-1&terms.ttf=true&terms.stats=true|/terms/@/3
      /select|q=@:(jordan microsoft nyc blue powershot)&fl=id,score,@&hl=true&hl.fl=*|/highlighting/5/@
      /select|q=jordan book&defType=edismax&qf=@&pf=@&fl=*,score&debug=results|/response/docs/1
      /select|q=@:"lab rained"~25&fl=id,score|/response/docs/0
      /select|q=*:*&fl=id,sumtotaltermfreq(@),docfreq(@,'oslo')|/response/docs/1
      /select|q={!mlt qf=@ mintf=1 mindf=1}5&fl=id,score&debug=query|/response/docs/1
      /select|q=@:*fer*&fl=id|/response/docs/0
      /select|q=*:* -@:*enc* -@:*os -@:/.*tity.*/&fl=id|/response/docs/0
      /select|q=*:*&rows=0&facet=true&facet.field=@&facet.limit=-1|/facet_counts/facet_fields/@/9
      /suggest|suggest=true&suggest.build=true&suggest.dictionary=@&suggest.count=50&suggest.q=e|/suggest/@/e/suggestions/0
      """)
  void theAnswersAreTheSame(String handler, String request, String filled) throws Exception {
    for (String field : FILTERS.keySet()) {
      String[] parameters = (request.replace("@", field) + "&omitHeader=true").split("&", -1);
      JsonNode twin = core("twin").ask(handler, parameters).json();
      assertTrue(
          field.equals("grams") || !twin.at(filled.replace("@", field)).isMissingNode(),
          field + twin);
      assertEquals(
          withoutVersions(twin),
          withoutVersions(core("ours").ask(handler, parameters).json()),
          field);
    }
  }

  private static String withoutVersions(JsonNode answer) {
    return answer.toString().replaceAll("\"_version_\":\\d+", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      */PER of */ORG|9
      "will smith"/PER|11
      */PER buy/VERB powershot500 at ibm|11
      obama/PER co founder|9
      nyc OR blue|``
      """)
  void aLabelQueryFindsTheSameWhateverTheAnalyzer(String query, String ids) throws Exception {
    for (String field : FILTERS.keySet()) {
      assertEquals(ids, core("ours").find("{!crf f=" + field + "}" + query), field);
    }
  }
}
