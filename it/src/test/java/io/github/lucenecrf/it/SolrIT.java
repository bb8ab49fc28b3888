package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.demo.LocalSolr;
import io.github.lucenecrf.demo.SolrHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged jars in the lib folder of a real Solr, over HTTP. */
class SolrIT {
  private static SolrHome home;
  private static LocalSolr solr;

  @BeforeAll
  static void start() throws Exception {
    home = new SolrHome(Script.ROOT);
    home.addCore("sample");
    Sample.addChains(home, "chains");
    Sample.replace(
        Sample.addChains(home, "free").resolve("managed-schema.xml"),
        "</schema>",
        "<copyField source='*_copied_s' dest='copies_en'/></schema>");
    Sample.replace(
        Sample.addChains(home, "offsetless").resolve("managed-schema.xml"),
        "storeOffsetsWithPositions=\"true\"",
        "");
    for (String core : List.of("one", "two")) {
      Sample.replace(
          Sample.addChains(home, core).resolve("managed-schema.xml"),
          "model=\"en-pos,en-ner\"",
          "model=\"my.crf,en-ner\"");
      Sample.trainBook(model(core), core.toUpperCase(Locale.ROOT));
    }
    solr = new LocalSolr(home, 0);
    core("sample").addTexts(Sample.TEXTS);
    core("chains").addTexts(Sample.TEXTS);
  }

  @AfterAll
  static void stop() throws IOException {
    solr.close();
    home.close();
  }

  private static Path model(String core) {
    return home.path().resolve(core + "/conf/my.crf");
  }

  private static Http core(String name) {
    return new Http(solr.url() + "/" + name);
  }

  private static Http.Reply reload(String core) throws Exception {
    return core("admin").ask("/cores", "action=RELOAD", "core=" + core);
  }

  @Test
  void pluginIsNotOnTheTestClassPath() {
    assertThrows(ClassNotFoundException.class, () -> Class.forName("io.github.lucenecrf.CrfModel"));
  }

  @Test
  void everyFormOfQueryWorksAndAgainFromTheCaches() throws Exception {
    for (String name : List.of("sample", "sample", "chains", "chains")) {
      Sample.check(core(name));
    }
    assertEquals("3", core("chains").find("{!payload_check f=text payloads='VERB DET'}book a"));
  }

  @Test
  void aLabelBoostsInEdismax() throws Exception {
    assertEquals(
        List.of("0", "1"),
        core("sample").ranked("jordan", "defType=edismax", "bq={!crf}jordan/PER"));
    assertEquals(
        List.of("1", "0"),
        core("sample")
            .ranked("jordan", "defType=edismax", "bq={!crf v=$label}", "label=jordan/LOC"));
  }

  @Test
  void fieldsHaveBoostsAndLanguages() throws Exception {
    Http core = core("free");
    core.add(
        "[{'id':'a','a_en':'They live in Lisbon.'},{'id':'b','b_en':'They live in Lisbon.'},{'id':'z','text_zh':'他去年在上海工作。'}]");
    assertEquals(List.of("a", "b"), core.ranked("{!crf f='a_en^9 b_en'}lisbon/LOC"));
    assertEquals(List.of("b", "a"), core.ranked("{!crf f='a_en b_en^9'}lisbon/LOC"));
    assertEquals("z", core.find("{!crf f=text_zh}上海/LOC 工作"));
    assertEquals("[上海]", core.stored("z", "locations_zh"));
  }

  @Test
  void labelQueriesAndHighlightsGoByWordsOnStandardTerms() throws Exception {
    for (String name : List.of("free", "offsetless")) {
      Http core = core(name);
      core.add(
          List.of(
              Map.of("id", "o", "text", "We liked Barack Obama’s speech about Jean-Paul Sartre."),
              Map.of("id", "y", "text_zh", "他在北京喜欢上了音乐。")));
      assertEquals(
          "We liked Barack <em>Obama’s</em> speech about Jean-Paul Sartre.",
          Sample.highlight(core, "o", "q={!crf}obama/PER"));
      assertEquals("o", core.find("{!crf}\"paul sartre\"/PER"));
      assertEquals("o", core.find("{!crf}\"jean-paul sartre\"/PER"));
      assertEquals("他在<em>北京</em>喜欢上了音乐。", chineseHighlight(core, "北京/LOC"));
      assertEquals("", core.find("{!crf f=text_zh}北京/LOC */VERB 欢"));
      assertEquals("y", core.find("{!crf f=text_zh slop=1}在 喜欢/VERB"));
      assertEquals("y", core.find("{!payload_check f=text_zh payloads='VERB VERB'}喜欢"));
    }
    assertEquals("他在<em>北京</em><em>喜欢</em>上了音乐。", chineseHighlight(core("free"), "北京/LOC */VERB"));
  }

  private static String chineseHighlight(Http core, String query) throws Exception {
    return core.ask("/select", "q={!crf f=text_zh}" + query, "hl=true")
        .json()
        .at("/highlighting/y/text_zh/0")
        .asText();
  }

  /** The screen runs the stages one after another, and must show what the index gets. */
  @Test
  void theAnalysisScreenShowsStandardTermsWithTheirLabels() throws Exception {
    Http core = core("offsetless");
    addType(
        core,
        "html",
        "'charFilters':[{'name':'htmlStrip'}],",
        "{'name':'crfTag','model':'en-pos','terms':'standard'}");
    addType(core, "grams", "", "{'name':'commonGramsQuery'},{'name':'crfTag','model':'en-pos'}");
    assertEquals(
        "Obama's/PROPN@3[1,1] co/NOUN@15[3,2] founder/NOUN@22[3,3] left/VERB@30[4,4]",
        screen(core, "html", "<b>Obama's</b> co&#45;founder left."));
    assertTrue(screen(core, "grams", "It rained. We will book a room.").contains("book_a/VERB"));
  }

  private static void addType(Http core, String name, String charFilters, String filters)
      throws Exception {
    core.post(
            "/schema",
            "{'add-field-type':{'name':'"
                + name
                + "','class':'solr.TextField','queryAnalyzer':{'tokenizer':{'name':'standard'}},'indexAnalyzer':{"
                + charFilters
                + "'tokenizer':{'name':'crf','model':'en-token'},'filters':["
                + filters
                + "]}},'add-field':{'name':'"
                + name
                + "','type':'"
                + name
                + "'}}")
        .json();
  }

  private static String screen(Http core, String type, String text) throws Exception {
    JsonNode stages =
        core.ask("/analysis/field", "analysis.fieldtype=" + type, "analysis.fieldvalue=" + text)
            .json()
            .at("/analysis/field_types/" + type + "/index");
    List<String> tokens = new ArrayList<>();
    for (JsonNode token : stages.get(stages.size() - 1)) {
      tokens.add(
          token.get("text").asText()
              + "/"
              + token.get("type").asText()
              + "@"
              + token.get("start")
              + token.get("positionHistory"));
    }
    return String.join(" ", tokens);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "late|{'name':'lowercase'},{'name':'crfTag','model':'en-pos','terms':'standard'}|after crfTag",
        "spanless|{'name':'crfTag','model':'en-pos'},{'name':'crfSpan'}|add a model such as en-ner",
        "early|{'name':'crfMarker'},{'name':'crfTag','model':'en-pos'}|put crfTag before it",
        "mixed|{'name':'crfTag','model':'zh-ner'}|zh-ner is for Chinese"
      })
  void aChainThatCannotWorkIsA400ThatNamesTheFix(String name, String filters, String fix)
      throws Exception {
    Http core = core("offsetless");
    addType(core, name, "", filters);
    core.post("/update", "[{'id':'x','" + name + "':'a book'}]").fails(400, fix);
    core.ask("/analysis/field", "analysis.fieldtype=" + name, "analysis.fieldvalue=a book")
        .fails(400, fix);
    core.ask("/select", "q={!crf f=" + name + "}book/NOUN").fails(400, fix);
  }

  @Test
  void noSpanCrossesTheValuesOfACopiedField() throws Exception {
    Http core = core("free");
    core.add(
        "[{'id':'c','a_copied_s':'We met Angela Merkel...','b_copied_s':'Tim Cook flew to Oslo!'}]");
    assertEquals(
        "c", core.find("{!crf f=copies_en slop=100 within=document}\"angela merkel\"/PER */PER"));
    assertEquals("", core.find("{!crf f=copies_en}\"merkel tim\"/PER"));
    String snippets =
        core.ask("/select", "q={!crf f=copies_en}*/LOC", "hl=true")
            .json()
            .at("/highlighting/c/copies_en")
            .toString();
    assertTrue(snippets.contains("\"Tim Cook flew to <em>Oslo</em>!\""), snippets);
  }

  @Test
  void theOtherFieldTypesIndexWhatTheySay() throws Exception {
    Http core = core("free");
    core.add(
        "{'add':{'doc':{'id':'t','x_en_nouns':'We will book a room.','x_en_phrases':'She read the old letter.','x_zh_nouns':'他喜欢音乐。','x_zh_entities':'他去年在上海工作。','x_zh_words':'他喜欢音乐。'}}}");
    assertEquals("[room,1]", terms(core, "x_en_nouns"));
    assertEquals("[she,1,the old letter,1]", terms(core, "x_en_phrases"));
    assertEquals("[音乐,1]", terms(core, "x_zh_nouns"));
    assertEquals("[上海,1]", terms(core, "x_zh_entities"));
    assertEquals("t", core.find("x_zh_words:喜欢"));
  }

  private static String terms(Http core, String field) throws Exception {
    return core.ask("/terms", "terms.fl=" + field)
        .json()
        .at("/terms/" + field)
        .toString()
        .replace("\"", "");
  }

  @Test
  void onlyTheWordsWithTheLabelAreHighlighted() throws Exception {
    for (String name : List.of("free", "offsetless")) {
      Http core = core(name);
      core.add(
          "[{'id':'h','text':'Michael Jordan will book a flight to Jordan and read a book.'}]");
      assertEquals(
          "Michael Jordan will book a flight to <em>Jordan</em> and read a book.",
          Sample.highlight(core, "h", "q={!crf}jordan/LOC"));
      assertEquals(
          "Michael Jordan will <em>book</em> a flight to Jordan and read a book.",
          Sample.highlight(core, "h", "q={!crf}book/VERB"));
    }
    assertEquals(
        "She flew to <em>Jordan</em> last week.",
        Sample.highlight(core("sample"), "1", "q={!crf}jordan/LOC", "hl.method=original"));
    assertEquals("We will book a <em>room</em>.", Sample.highlight(core("sample"), "3", "q=room"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{!crf}\"jordan/PER|never closed",
        "{!crf}jordan/PERSON|entity: LOC ORG PER",
        "{!crf}|is empty",
        "{!crf f=people}jordan/PER|has no labels",
        "{!crf f=x_zh_words}jordan/PER|give it the type CrfTextField",
        "{!crf f=absent}x|no field 'absent'",
        "{!crf slop=-1}x|slop must be",
        "{!crf inOrder=maybe}x|true or false",
        "{!crf within=line}x|sentence or document",
        "{!crf f=text^}x|an optional boost"
      })
  void aWrongQueryIsA400ThatSaysWhatToDo(String query, String expected) throws Exception {
    core(query.contains("x_zh") ? "chains" : "sample")
        .ask("/select", "q=" + query)
        .fails(400, expected);
  }

  @Test
  void theSchemaApiAddsATypeAndTheAnalysisHandlerShowsItsLabels() throws Exception {
    Http core = core("offsetless");
    core.post(
            "/schema",
            "{'add-field-type':{'name':'mine','class':'solr.TextField','queryAnalyzer':{'tokenizer':{'name':'standard'}},'indexAnalyzer':{'tokenizer':{'name':'crf','model':'en-token'},'filters':[{'name':'crfTag','model':'en-xpos','confidence':'true'},{'name':'crfMarker'}]}},'add-field':{'name':'mine','type':'mine'}}")
        .json();
    core.add("[{'id':'m','mine':'She wrote letters.'}]");
    assertEquals("m", core.find("{!crf f=mine}*/VBD letters/NNS"));
    JsonNode wrote =
        core.ask(
                "/analysis/field",
                "analysis.fieldtype=mine",
                "analysis.fieldvalue=She wrote letters.")
            .json()
            .at("/analysis/field_types/mine/index/3/1");
    assertEquals("VBD", wrote.get("io.github.lucenecrf.analysis.CrfLabelAttribute#xpos").asText());
    assertEquals(
        0.95,
        wrote.get("io.github.lucenecrf.analysis.CrfLabelAttribute#xpos.confidence").asDouble(),
        0.05);
  }

  @Test
  void aReloadTakesAnEditedModelWhileIndexingGoesOn() throws Exception {
    for (String core : List.of("one", "two")) {
      core(core).add("[{'id':'old','text':'a book'}]");
      assertEquals("old", core(core).find("{!crf}book/" + core.toUpperCase(Locale.ROOT)));
    }
    Sample.trainBook(model("one"), "EDITED");
    FutureTask<Http.Reply> reloading = new FutureTask<>(() -> reload("one"));
    new Thread(reloading).start();
    int added = 1;
    do {
      core("one").post("/update", "[{'id':'" + added++ + "','text':'a book'}]").json();
    } while (!reloading.isDone());
    reloading.get().json();
    core("one").add("[{'id':'new','text':'a book'}]");
    assertEquals(added + 1, core("one").ranked("book").size());
    assertEquals("new", core("one").find("{!crf}book/EDITED", "fq=id:(old new)"));

    Files.write(model("two"), Arrays.copyOf(Files.readAllBytes(model("two")), 100));
    reload("two").fails(500, "my.crf: the model is damaged: it is truncated");
  }
}
