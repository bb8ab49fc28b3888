package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.demo.LocalSolr;
import io.github.lucenecrf.demo.SolrHome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each of Solr's highlighters marks for a label query. */
class HighlightIT {
  private static final String TEXT = "Michael Jordan will book a flight to Jordan and read a book.";
  private static final List<String> FIELDS =
      List.of(
          "text",
          "payloads",
          "vectors",
          "bare_vectors",
          "source",
          "beside",
          "beside_vectors",
          "beside_source");
  private static final List<List<String>> SETTINGS =
      List.of(
          List.of(),
          List.of("hl.usePhraseHighlighter=false"),
          List.of("hl.highlightMultiTerm=false"),
          List.of("hl.weightMatches=false"),
          List.of("hl.method=original"),
          List.of("hl.method=original", "hl.usePhraseHighlighter=false"),
          List.of("hl.method=fastVector"));

  private static SolrHome home;
  private static LocalSolr solr;
  private static Http core;

  @BeforeAll
  static void start() throws Exception {
    home = new SolrHome(Script.ROOT);
    Path conf = Sample.addChains(home, "core");
    Sample.replace(
        conf.resolve("managed-schema.xml"),
        "</schema>",
        Sample.PAYLOAD_TYPE
            + """
            <fieldType name="plain" class="solr.TextField"><analyzer><tokenizer name="standard"/></analyzer></fieldType>
            <fieldType name="beside" class="io.github.lucenecrf.solr.CrfTextField" language="en" positionIncrementGap="3">
              <analyzer><tokenizer name="standard"/><filter name="stop"/><filter name="lowercase"/><filter name="porterStem"/></analyzer>
            </fieldType>
            <field name="beside" type="beside" multiValued="true"/>
            <field name="beside_vectors" type="beside" multiValued="true" termVectors="true" termPositions="true" termOffsets="true" storeOffsetsWithPositions="true"/>
            <field name="beside_source" type="plain"/>
            <field name="beside_copy" type="beside" stored="false" multiValued="true"/>
            <copyField source="source_s" dest="beside_copy" maxChars="25"/>
            <copyField source="beside_source" dest="beside_copy"/>
            <field name="n" type="plong"/>
            <field name="payloads" type="payloads" storeOffsetsWithPositions="true"/>
            <field name="vectors" type="payloads" multiValued="true" termVectors="true" termPositions="true" termOffsets="true"/>
            <field name="bare_vectors" type="payloads" termVectors="true"/>
            <field name="source" type="plain"/>
            <field name="copy" type="text_en_tagged" stored="false" multiValued="true"/>
            <copyField source="source" dest="copy"/>
            <copyField source="source_s" dest="copy"/>
            </schema>""");
    Sample.replace(
        conf.resolve("solrconfig.xml"),
        "</config>",
        Sample.STOCK_HANDLER
            + """
            <searchComponent name="highlight" class="solr.HighlightComponent"><highlighting>
              <formatter name="stars" class="solr.highlight.HtmlFormatter">
                <lst name="defaults"><str name="hl.simple.pre">*</str><str name="hl.simple.post">*</str></lst>
              </formatter>
            </highlighting></searchComponent></config>""");
    solr = new LocalSolr(home, 0);
    core = new Http(solr.url() + "/core");
    Map<String, Object> all = new HashMap<>(Map.of("id", "one", "n", 5, "source_s", TEXT));
    FIELDS.forEach(field -> all.put(field, TEXT));
    List<String> values = List.of("...", "They bought a boat.", "We flew to Oslo.");
    core.add(
        List.of(
            all,
            Map.of(
                "id",
                "two",
                "text",
                values,
                "vectors",
                values,
                "beside",
                values,
                "beside_vectors",
                values,
                "x_en",
                "Oslo is cold.",
                "text_zh",
                "他在北京。")));
  }

  @AfterAll
  static void stop() throws IOException {
    solr.close();
    home.close();
  }

  /** The marked parts of a field, each with its offset in its snippet. */
  private static String marks(
      String handler, String id, String field, List<String> settings, String... query)
      throws Exception {
    List<String> parameters = new ArrayList<>(List.of(query));
    parameters.addAll(settings);
    parameters.addAll(List.of("hl=true", "hl.fl=" + field, "hl.snippets=9"));
    List<String> marks = new ArrayList<>();
    for (JsonNode snippet :
        core.ask(handler, parameters.toArray(String[]::new))
            .json()
            .at("/highlighting/" + id + "/" + field)) {
      String[] parts = snippet.asText().split("</?em>", -1);
      for (int part = 1, offset = 0; part < parts.length; part++) {
        offset += parts[part - 1].length();
        if (part % 2 == 1) {
          marks.add(parts[part] + "@" + offset);
        }
      }
    }
    return String.join(" ", marks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "book/VERB;book@20",
        "*/PER *{1} */VERB;Michael Jordan@0 book@20",
        "jordan/LOC NOT nike;Jordan@37",
        "fl*/NOUN OR (book/VERB AND nike);flight@27"
      })
  void everyHighlighterMarksTheMatchedWordsOfEveryKindOfField(String query, String expected)
      throws Exception {
    for (String field : FIELDS) {
      String label = "label={!crf f=" + field.replace("source", "copy") + "}" + query;
      for (List<String> settings : SETTINGS) {
        for (String q :
            List.of(
                label.replace("label=", "q="),
                "q={!bool must=$label filter=id:one}",
                "q={!bool must=$label must='{!frange l=1}n'}")) {
          assertEquals(
              expected, marks("/select", "one", field, settings, q, label), label + settings + q);
        }
      }
    }
  }

  @Test
  void otherClausesAreMarkedAsSolrMarksThem() throws Exception {
    for (String field : List.of("text", "payloads", "vectors", "beside", "beside_vectors")) {
      for (List<String> settings : List.of(SETTINGS.get(0), SETTINGS.get(3), SETTINGS.get(4))) {
        assertEquals(
            "book@20 flight@27 read@48",
            marks(
                "/select",
                "one",
                field,
                settings,
                "df=" + field,
                "q=+fli* +read +_query_:\"{!crf cache=false}book/VERB\""));
      }
    }
    assertEquals(
        "flight@27 book@55",
        marks("/select", "one", "text", List.of(), "q=flight", "hl.q=flight {!crf v=book/NOUN}"));
    assertEquals(
        "Jordan@8 Jordan@37",
        marks("/select", "one", "text", List.of(), "q=jordan", "fq={!crf}jordan/LOC"));
  }

  @Test
  void eachValueAndEachFieldHasItsOwnMarks() throws Exception {
    for (List<String> settings : SETTINGS) {
      assertEquals(
          "Oslo",
          marks("/select", "two", "vectors", settings, "q={!crf f=vectors}*/LOC")
              .replaceAll("@\\d+", ""));
      String both = "q={!crf f='text x_en text_zh'}buy/VERB AND cold";
      assertEquals("bought@5", marks("/select", "two", "text", settings, both));
      assertEquals("cold@8", marks("/select", "two", "x_en", settings, both));
      assertEquals(
          "北京@2", marks("/select", "two", "text_zh", settings, "q={!crf f='text text_zh'}*/LOC"));
    }
    assertEquals(
        "book@20", marks("/select", "one", "source_s", List.of(), "q={!crf f=copy}book/VERB"));
    assertEquals(
        "", marks("/select", "two", "x_en", List.of("hl.requireFieldMatch=true"), "q={!crf}*/LOC"));
    assertEquals(
        "Oslo@11",
        marks("/select", "two", "text", List.of("sort=id asc", "start=1"), "q={!crf}*/LOC"));
  }

  @Test
  void otherFieldsKeepTheirMarksAndMayBeOfAnyType() throws Exception {
    for (List<String> settings : SETTINGS) {
      assertEquals(
          "cold@8",
          marks(
              "/select",
              "two",
              "x_en",
              settings,
              "q=+x_en:cold +{!crf v=buy/VERB} -{!crf v=sell/VERB}",
              "hl.requireFieldMatch=true"));
      assertEquals(
          "flight@27", marks("/select", "one", "text", settings, "q={!crf}fl*", "hl.fl=*"));
    }
    assertEquals(
        "boat@14 We@0",
        marks(
            "/select",
            "two",
            "text",
            List.of("hl.fragsize=1"),
            "q={!crf within=document slop=100}boat we"));
  }

  @Test
  void labelsBesideAFieldMarkItsValuesItsStopWordsAndATextThatIsCutShort() throws Exception {
    for (List<String> settings : SETTINGS) {
      for (String field : List.of("beside", "beside_vectors")) {
        assertEquals(
            "bought a to Oslo",
            marks(
                    "/select",
                    "two",
                    field,
                    settings,
                    "q={!crf f=" + field + "}buy/VERB a OR to */LOC",
                    "hl.preserveMulti=true")
                .replaceAll("@\\d+", ""),
            field + settings);
        assertEquals(
            "Jordan@8",
            marks(
                "/select",
                "one",
                field,
                settings,
                "q={!crf f=" + field + "}jordan/PER",
                "hl.maxAnalyzedChars=22",
                "hl.requireFieldMatch=true"),
            field + settings);
      }
    }
    assertEquals(
        "book@20", marks("/select", "one", "source_s", List.of(), "q={!crf f=beside_copy}book"));
  }

  @Test
  void theCoresOwnFormattersServe() throws Exception {
    assertEquals(
        TEXT.replace("to Jordan", "to *Jordan*"),
        Sample.highlight(
            core, "one", "q={!crf}jordan/LOC", "hl.method=original", "hl.formatter=stars"));
  }

  @ParameterizedTest
  @CsvSource({
    "text, q={!crf}book/VERB, hl.method=unified, book@20",
    "payloads, q={!bool must=$label}, hl.method=unified, book@20",
    "text, q={!bool must=$label should=text:zz*}, hl.method=unified, book@20",
    "text, q={!bool must=$label must='{!frange l=1}n'}, hl.method=unified, book@20",
    "beside, q={!crf f=beside}book/VERB, hl.method=unified, book@20 book@55",
    "beside, q={!crf f=beside}*/PER, hl.method=original, ''",
    "text, q={!crf}boo*/VERB, hl.method=unified, book@20",
    "payloads, q={!bool must=$label should=text:zz*}, hl.method=unified, book@20 book@55",
    "text, q={!crf}book/VERB, hl.method=original, book@20 book@55",
    "text, q={!crf}book/VERB, hl.highlightMultiTerm=false, book@20 book@55",
    "text, q={!bool must=$label}, hl.method=original, ''"
  })
  void solrsOwnHandlerIsExactOnlyWithItsDefaults(
      String field, String query, String setting, String expected) throws Exception {
    assertEquals(
        expected,
        marks(
            "/stock",
            "one",
            field,
            List.of(setting),
            query,
            "label={!crf f=" + field + "}book/VERB"));
  }

  @Test
  void solrsOwnHandlerNamesWhatTermVectorsLack() throws Exception {
    core.ask("/stock", "q={!crf f=bare_vectors}book/VERB", "hl=true").fails(400, "termPositions");
  }
}
