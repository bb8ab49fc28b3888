package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.lucenecrf.demo.LocalSolr;
import io.github.lucenecrf.demo.SolrHome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The update processor's fields follow their text through every kind of update. */
class FreshFacetsIT {
  private static final String NER = "<str name='model'>en-ner</str>";
  private static final String ALL = "<str name='dest'>all_ss</str>";
  private static final String BOTH = "<arr name='source'><str>a_s</str><str>b_s</str></arr>" + ALL;

  /** Each fills all_ss from a_s and b_s. */
  private static final Map<String, String> CHAINS =
      Map.of(
          "named",
          BOTH,
          "kept",
          BOTH + "<bool name='keepExisting'>true</bool>",
          "selector",
          "<lst name='source'><str name='fieldRegex'>.*_ss?</str></lst>" + ALL,
          "pattern",
          "<str name='pattern'>^.*_s$</str><str name='replacement'>all_ss</str>",
          "two",
          "<str name='source'>a_s</str>"
              + ALL
              + "</processor>"
              + EntityProcessorIT.PROCESSOR
              + NER
              + "<str name='source'>b_s</str>"
              + ALL,
          "copied",
          "<str name='source'>copies</str>" + ALL,
          "each",
          "<str name='pattern'>^(.*)_s$</str><str name='replacement'>$1_{EntityType}_ss</str>",
          "catchAll",
          "<str name='source'>everything</str>" + ALL,
          "tolerant",
          BOTH.replace("</arr>", "<str>column</str></arr>")
              + "</processor><processor class='solr.TolerantUpdateProcessorFactory'>",
          "inPlace",
          "<str name='source'>a_ss</str><str name='dest'>a_ss</str>");

  private static final String OSLO = "'We flew to Oslo.'";
  private static final String ROME = "'We flew to Rome.'";
  private static final String LIMA = "'We flew to Lima.'";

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
        "<field name='copies' type='text_en_tagged' multiValued='true'/><copyField source='*_s' dest='copies'/><field name='title' type='string'/><copyField source='title' dest='text'/>"
            + "<field name='everything' type='string' stored='false' docValues='false' multiValued='true'/><copyField source='*_s' dest='everything'/><copyField source='*_ss' dest='everything'/>"
            + "<field name='column' type='string' stored='false' docValues='true' useDocValuesAsStored='true'/></schema>");
    Sample.replace(
        conf.resolve("solrconfig.xml"),
        "</config>",
        CHAINS.entrySet().stream()
                .map(chain -> EntityProcessorIT.chain(chain.getKey(), "", NER + chain.getValue()))
                .collect(Collectors.joining())
            + "</config>");
    Sample.addChains(home, "stock");
    solr = new LocalSolr(home, 0);
    core = new Http(solr.url() + "/core");
  }

  @AfterAll
  static void stop() throws IOException {
    solr.close();
    home.close();
  }

  /** Sends fields of the document that is named like the chain, and returns its names. */
  private static String after(String chain, String fields) throws Exception {
    core.post(
            "/update?commit=true&update.chain=" + chain, "[{'id':'" + chain + "'," + fields + "}]")
        .json();
    return core.stored(chain, "all_ss");
  }

  @Test
  void aDocumentThatIsFetchedEditedAndPostedLosesItsOldNames() throws Exception {
    Http stock = new Http(solr.url() + "/stock");
    stock.add("[{'id':'r','text':'Angela Merkel visited Siemens in Munich.'}]");
    ObjectNode document = (ObjectNode) stock.ask("/get", "id=r").json().get("doc");
    assertEquals("[\"Siemens\"]", document.get("organizations").toString());
    document.remove(List.of("_version_", "_root_"));
    for (ObjectNode edited :
        List.of(
            document.deepCopy().put("text", "[redacted]"),
            document.deepCopy().<ObjectNode>without("text"))) {
      stock.add(List.of(edited));
      assertEquals(
          "",
          stock.stored("r", "people")
              + stock.stored("r", "organizations")
              + stock.stored("r", "locations"));
    }
  }

  @Test
  void oneSourceIsEditedWithoutTheStore() throws Exception {
    Http stock = new Http(solr.url() + "/stock");
    stock.add("[{'id':'a','text':'Angela Merkel visited Munich.'}]");
    stock.add(
        "[{'id':'a','note_s':{'set':'x'}},{'id':'a','text':{'add':["
            + OSLO
            + ",'We flew to Munich.']}}]");
    assertEquals(
        "[Angela Merkel][Munich,Oslo]",
        stock.stored("a", "people") + stock.stored("a", "locations"));
    stock.add("[{'id':'a','text':{'set':" + ROME + "},'people':['Angela Merkel']}]");
    stock
        .post("/update", "[{'id':'a','text':{'set':'x'},'people':{'add':'Ann'}}]")
        .fails(400, "Leave it out");
    assertEquals("[Rome]", stock.stored("a", "people") + stock.stored("a", "locations"));
    stock.add("[{'id':'a','text':{'set':null}}]");
    assertEquals("", stock.stored("a", "locations"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"named", "selector", "pattern", "two", "copied", "catchAll"})
  void aFieldOfSeveralSourcesFollowsEach(String chain) throws Exception {
    assertEquals("[Lima]", after(chain, "'b_s':{'set':" + LIMA + "}"));
    assertEquals(
        "[Oslo,Rome]",
        after(chain, "'a_s':" + OSLO + ",'b_s':" + ROME + ",'all_ss':['We flew to Paris.']"));
    assertEquals("[Oslo,Lima]", after(chain, "'b_s':{'set':" + LIMA + "}"));
    assertEquals("[Oslo,Lima]", after(chain, "'x_en':{'set':" + ROME + "}"));
    assertEquals("[Lima]", after(chain, "'a_s':{'remove':" + OSLO + "}"));
    assertEquals("", after(chain, "'b_s':{'set':null}"));
    assertEquals("", after(chain, "'all_ss':['Oslo']"));
  }

  @Test
  void aSettingKeepsTheValuesThatWereSent() throws Exception {
    assertEquals("[Mine,Oslo]", after("kept", "'a_s':" + OSLO + ",'all_ss':'Mine'"));
    assertEquals(
        "[Ours,Oslo,Rome]", after("kept", "'b_s':{'set':" + ROME + "},'all_ss':{'set':'Ours'}"));
  }

  @Test
  void aPatternReplacesTheFieldsOfItsOwnSourcesAndNoText() throws Exception {
    after("each", "'a_s':" + OSLO + ",'a_PER_ss':'Ann','gone_PER_ss':'Al','own_ss':'Bo'");
    after("each", "'a_s':{'set':" + ROME + "}");
    assertEquals(
        "[Rome][Bo]",
        core.stored("each", "a_LOC_ss")
            + core.stored("each", "a_PER_ss")
            + core.stored("each", "gone_PER_ss")
            + core.stored("each", "own_ss"));
    after("inPlace", "'a_ss':" + OSLO);
    assertEquals("[We flew to Oslo.,Oslo]", core.stored("inPlace", "a_ss"));
  }

  @Test
  void textThatArrivesByCopyFieldGetsValues() throws Exception {
    core.add("[{'id':'c','title':" + OSLO + "}]");
    assertEquals("[Oslo]", core.stored("c", "locations"));
    core.add("[{'id':'c','title':{'set':" + ROME + "}}]");
    assertEquals("[Rome]", core.stored("c", "locations"));
  }

  @Test
  void aSourceThatIsOnlyInDocValuesIsReadBeforeACommit() throws Exception {
    core.post("/update?update.chain=tolerant", "[{'id':'tolerant','column':" + OSLO + "}]").json();
    assertEquals("[Oslo,Rome]", after("tolerant", "'a_s':{'set':" + ROME + "}"));
  }

  @Test
  void aChildIsReadAsItsLastUpdateLeftIt() throws Exception {
    Sample.checkChildUpdates(core, "/update?update.chain=named", "parent");
  }

  @ParameterizedTest
  @ValueSource(strings = {"named", "named&failOnVersionConflicts=false", "tolerant"})
  void sourcesThatAreEditedAtOnceBothCount(String chain) throws Exception {
    for (int round = 0; round < 30; round++) {
      String id = chain + round;
      List<FutureTask<JsonNode>> edits = new ArrayList<>();
      for (String edit : List.of("'a_s':{'set':" + OSLO + "}", "'b_s':{'set':" + ROME + "}")) {
        edits.add(
            new FutureTask<>(
                () ->
                    core.post("/update?update.chain=" + chain, "[{'id':'" + id + "'," + edit + "}]")
                        .json()));
      }
      edits.forEach(edit -> new Thread(edit).start());
      for (FutureTask<JsonNode> edit : edits) {
        edit.get();
      }
      assertEquals(2, core.ask("/get", "id=" + id).json().at("/doc/all_ss").size(), id);
    }
  }
}
