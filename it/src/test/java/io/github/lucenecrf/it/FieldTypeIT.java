package io.github.lucenecrf.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.demo.LocalSolr;
import io.github.lucenecrf.demo.SolrHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * CrfTextField in a real Solr: its facets through every kind of update, and its fields through
 * every edit of the schema.
 */
class FieldTypeIT {
  private static final String TYPES =
      "<fieldType name='en' "
          + Sample.OURS
          + "><analyzer><charFilter name='htmlStrip'/><tokenizer name='standard'/></analyzer></fieldType>"
          + "<fieldType name='plain' class='solr.TextField'><analyzer><tokenizer name='standard'/></analyzer></fieldType>"
          + "<field name='body' type='en' multiValued='true'/><field name='old' type='plain'/>"
          + "<dynamicField name='attribute_*' type='en'/><dynamicField name='*_en' type='en'/>"
          + "<field name='n' type='plong' indexed='false' stored='false'/>";
  private static final String OSLO = "'We flew to Oslo.'";
  private static final String ROME = "'We flew to Rome.'";

  private static SolrHome home;
  private static LocalSolr solr;
  private static Http core;

  @BeforeAll
  static void start() throws Exception {
    home = new SolrHome(Script.ROOT);
    add(
        "core",
        "<field name='title' type='text_en'/><field name='copy' type='en' stored='false' multiValued='true'/><copyField source='*_s' dest='copy'/>"
            + "<field name='words' type='en' uninvertible='true'/><field name='unindexed' type='en' indexed='false'/>"
            + "<fieldType name='fast' "
            + Sample.OURS
            + " labelQueries='false'/><field name='fast' type='fast'/>");
    add("edited", "<dynamicField name='*' type='string'/>");
    Path own =
        add(
            "own",
            "<fieldType name='own' "
                + Sample.OURS
                + " model='my.crf'/><field name='own' type='own'/>");
    Files.copy(Script.ROOT.resolve("models/en/en-ner.crf"), own.resolve("my.crf"));
    solr = new LocalSolr(home, 0);
    core = core("core");
  }

  private static Path add(String name, String more) throws IOException {
    Path conf = home.addCore(name);
    Sample.replace(conf.resolve("managed-schema.xml"), "</schema>", TYPES + more + "</schema>");
    Sample.replace(conf.resolve("solrconfig.xml"), "000</maxTime>", "000000</maxTime>");
    return conf;
  }

  @AfterAll
  static void stop() throws IOException {
    solr.close();
    home.close();
  }

  @BeforeEach
  void empty() throws Exception {
    core.add("{'delete':{'query':'*:*'}}");
  }

  private static Http core(String name) {
    return new Http(solr.url() + "/" + name);
  }

  private static Http.Reply load(String name) throws Exception {
    return core("admin").ask("/cores", "action=CREATE", "name=" + name, "instanceDir=" + name);
  }

  /** Sends fields of the document a, and returns its places by a facet and by a label query. */
  private static String after(String field, String fields) throws Exception {
    core.add("[{'id':'a'," + fields + "}]");
    String facet = core.facet(field + ".LOC", "id:a");
    assertTrue(
        core.captures("{!crf f=" + field + "}p:*/LOC", "fq=id:a").startsWith("{p:" + facet), facet);
    return facet;
  }

  @Test
  void labelsAndFacetsFollowEveryUpdate() throws Exception {
    assertEquals("[Oslo,1]", after("body", "'n':1,'body':" + OSLO));
    assertEquals("[Oslo,1]", after("body", "'n':{'inc':1}"));
    assertEquals("[Oslo,1]", after("body", "'old':{'set':'x'}"));
    assertEquals("[Oslo,1,Rome,1]", after("body", "'body':{'add':" + ROME + "}"));
    assertEquals("[Rome,1]", after("body", "'body':{'remove':" + OSLO + "}"));
    assertEquals(
        "[Oslo,1]", after("body", "'body':{'set':" + OSLO + "},'body.LOC':{'add':'Lima'}"));
    assertEquals(
        "[Rome,1]",
        after(
            "body",
            "'body':" + ROME + ",'body.LOC':['Oslo'],'body.crf':'x','body.crf.version':'x'"));
    assertEquals("[]", after("body", "'body':{'set':null}"));
    assertEquals(
        "[Oslo,1,Rome,1]",
        after("copy", "'a_s':'" + "It rained. ".repeat(500) + "We flew to Oslo.','b_s':" + ROME));
    assertEquals("[Oslo,1]", after("copy", "'b_s':{'set':''}"));
    for (String field : List.of("attribute_x", "x_en", "unindexed")) {
      assertEquals("[Oslo,1]", after(field, "'" + field + "':" + OSLO));
      assertEquals("[Rome,1]", after(field, "'" + field + "':{'set':" + ROME + "}"));
      assertEquals("a", core.find(field + ".crf.version:_current_"));
    }
  }

  @Test
  void aChildHasItsOwnNames() throws Exception {
    core.add(
        "[{'id':'p','body':'Angela Merkel spoke.','kids':[{'id':'k','body':'Yesterday Merkel said so.'}]}]");
    assertEquals("[Merkel,1]", core.facet("body.PER", "id:k"));
    core.add("[{'id':'k','_root_':'p','body':{'set':'Tim Cook spoke.'}}]");
    assertEquals("[Angela Merkel,1,Tim Cook,1]", core.facet("body.PER", "*:*"));
  }

  @Test
  void namesMergeWithinADocumentAndNeverAcrossTwo() throws Exception {
    String full = "'Angela Merkel spoke.'";
    String brief = "'Yesterday Merkel said so.'";
    // On any thread, a document that fails half way and one that is only read leave nothing behind.
    for (int round = 0; round < 20; round++) {
      core.post("/update", "[{'id':'bad','text':" + full + ",'n':'x'}]").fails(400, "'n'");
      core.post(
              "/update",
              "[{'id':'b"
                  + round
                  + "','text':"
                  + brief
                  + "},{'id':'a','title':"
                  + brief
                  + ",'text':["
                  + brief
                  + ","
                  + full
                  + "]},{'id':'c"
                  + round
                  + "','text':"
                  + brief
                  + "}]")
          .json();
      core.ask("/get", "id=a").json();
    }
    core.add("[]");
    assertEquals("[Merkel,40,Angela Merkel,1]", core.facet("people", "*:*"));
  }

  @Test
  void aClientGetsAHitsEntitiesOnlyIfItAsks() throws Exception {
    core.post("/update", "[{'id':'a','body':'<p title=Paris>We met Tim <b>Cook</b> in Oslo.</p>'}]")
        .json();
    core.add("[]");
    assertEquals(
        "[{\"body.PER\":[\"Tim Cook\"]}]",
        core.ask("/select", "q=body.LOC:Oslo -body.LOC:Paris", "fl=body.PER")
            .json()
            .at("/response/docs")
            .toString());
    assertFalse(core.ask("/select", "q=*:*").body().contains("body."));
    assertEquals(
        "Oslo",
        core.ask("/select", "q=*:*", "json.facet={f:{terms:{field:body.LOC}}}")
            .json()
            .at("/facets/f/buckets/0/val")
            .asText());
    assertEquals(
        "Oslo",
        core.ask("/export", "q=*:*", "fl=body.LOC", "sort=id asc")
            .json()
            .at("/response/docs/0/body.LOC/0")
            .asText());
    assertEquals(
        "<p title=Paris>We met Tim <b>Cook</b> in <em>Oslo</em>.</p>",
        core.ask("/select", "q={!crf f=body}*/LOC", "hl=true", "hl.fragsize=0")
            .json()
            .at("/highlighting/a/body/0")
            .asText());
    core.ask("/admin/luke").json();
    core.ask("/admin/segments", "fieldInfo=true").json();
  }

  @Test
  void capturesAreCountedAndGroupsHaveTheFieldsOwnValues() throws Exception {
    Sample.checkCaptures(core);
    core.add("[{'id':'a','words':'Oslo'}]");
    assertEquals(
        "Oslo",
        core.ask("/select", "q=id:a", "group=true", "group.field=words")
            .json()
            .at("/grouped/words/groups/0/groupValue")
            .asText());
  }

  @Test
  void facetsAloneKeepTheReadyAnalyzerAndRefuseLabelQueries() throws Exception {
    core.add("[{'id':'a','fast':" + OSLO + "}]");
    assertEquals("[Oslo,1]", core.facet("fast.LOC", "fast:flying AND fast:OSL*"));
    core.ask("/select", "q={!crf f=fast}oslo/LOC").fails(400, "has facets alone");
  }

  @Test
  void theHandlerShowsATextAsItWasSent() throws Exception {
    JsonNode reply =
        core.ask("/labels", "f=body", "text=<i>Tim Cook</i> paid ${price}. He left.").json();
    assertEquals(
        "Tim Cook paid $ { price } . He left .",
        String.join(" ", reply.get("words").findValuesAsText("text")));
    assertEquals(
        "pay VERB",
        reply.at("/words/2/lemma").asText() + " " + reply.at("/words/2/labels/pos").asText());
    assertEquals(1, reply.at("/words/8/sentence").asInt());
    assertEquals(
        "Tim Cook 3", reply.at("/spans/0/text").asText() + " " + reply.at("/spans/0/start"));
    assertEquals(0.95, reply.at("/spans/0/confidence").asDouble(), 0.05);
    assertEquals("[\"Tim Cook\"]", reply.at("/values/body.PER").toString());
    core.ask("/labels", "f=old", "text=x").fails(400, "of the type CrfTextField, not 'old'");
    core.ask("/labels", "f=body").fails(400, "give one text");
    core.ask("/labels", "f=body", "text=" + "x".repeat(100_001)).fails(400, "the limit is 100000");
  }

  /** Under a catch-all dynamic field, Solr would take JSON for a child document. */
  private static void set(Http to, String id, String field, String value) throws Exception {
    String update =
        "<add><doc><field name='id'>"
            + id
            + "</field><field name='"
            + field
            + "' update='set'>"
            + value
            + "</field></doc></add>";
    to.send("POST", "/update?commit=true&wt=json", "text/xml", update.getBytes(UTF_8)).json();
  }

  @Test
  void aLiveFieldIsSwitchedOverFilledChangedAndSwitchedBack() throws Exception {
    Http live = core("edited");
    String type =
        "{'replace-field-type':{'name':'plain','analyzer':{'tokenizer':{'name':'standard'}},'class':";
    String ours = type + "'io.github.lucenecrf.solr.CrfTextField','language':'en'";
    live.add(
        "[{'id':'a','old':" + OSLO + "},{'id':'b','old':" + ROME + "},{'id':'c','other':'x'}]");
    live.post("/schema", ours + "}}").json();
    assertEquals("a b", live.find("old:* -old.crf.version:*"));
    set(live, "a", "attribute_x", "We flew to Oslo and Lima.");
    assertEquals("b", live.find("old:* -old.crf.version:*"));
    assertEquals("a", live.find("{!crf f=old}*/LOC"));

    live.post("/schema", ours + ",'model':'en-value'}}").json();
    set(live, "b", "old.crf", "");
    assertEquals("a", live.find("old.crf.version:* -old.crf.version:_current_"));
    core("admin").ask("/cores", "action=UNLOAD", "core=edited").json();
    load("edited").json();
    assertEquals("[Oslo,1,Rome,1]", live.facet("old.LOC", "*:*"));
    set(live, "a", "attribute_x.LOC", "Paris");
    assertEquals("[Lima,1,Oslo,1]", live.facet("attribute_x.LOC", "*:*"));
    live.post("/update", "[{'id':'d','mine.LOC':'x'}]").fails(400, "declare the field 'mine.LOC'");

    live.post("/schema", type + "'solr.TextField'}}").json();
    live.add("[{'id':'d','old':" + OSLO + "}]");
    assertEquals("a d", live.find("old:Oslo"));
    String saved = Files.readString(home.path().resolve("edited/conf/managed-schema.xml"));
    assertFalse(saved.contains("old.LOC"), saved);
    assertEquals(
        Set.of("io.github.lucenecrf.solr.CrfTextField"),
        Pattern.compile("io\\.github[\\w.]*")
            .matcher(saved)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'language':'xx'|there is no language 'xx'
      'language':'de'|lucene-crf-models-de.jar
      'language':'en','model':'absent.crf'|absent.crf: no such model
      'language':'en','labelqueries':'false'|Unknown parameters
      'language':'en','facets':['PER','X']|facets names [X]
          'language':'en'},'add-copy-field':{'source':'old','dest':'attribute_x.PER'|no copyField can lead to or from 'attribute_x.PER'
          'language':'en'},'add-copy-field':{'source':'*.LOC','dest':'old'|no copyField can lead to or from '*.LOC'
          'language':'en','facets':'PER:id'|the schema declares it
      'language':'en','facets':'PER:people_ss'|it matches the dynamic field *_ss
      'language':'en','facets':'PER:names'},'add-copy-field':{'source':'old','dest':'names'|no copyField can lead to or from 'names'
      """)
  void aWrongEditIsRefusedAndLeavesACoreThatLoads(String settings, String expected)
      throws Exception {
    Http edited = core("own");
    edited
        .post(
            "/schema",
            "{'add-field-type':{'name':'t','class':'io.github.lucenecrf.solr.CrfTextField',"
                + settings.replaceFirst("}|$", "},'add-field':{'name':'f','type':'t'$0")
                + "}}")
        .fails(400, expected);
    assertEquals(404, edited.send("GET", "/schema/fields/f", "").status());
    core("admin").ask("/cores", "action=RELOAD", "core=own").json();
  }

  @Test
  void aStoredFieldInAFacetsPlaceStopsTheCore() throws Exception {
    Files.delete(
        add("declared", "<field name='body.PER' type='strings'/>")
            .resolveSibling("core.properties"));
    load("declared")
        .fails(
            400, "'body.PER' is to be filled from the text of 'body', but the schema declares it");
  }

  /** A copy of a running core's folder is what a power cut leaves. */
  @Test
  void theUpdateLogWaitsForAMissingModel() throws Exception {
    core("own").post("/update", "[{'id':'a','own':'Michael Jordan joined Nike.'}]").json();
    Script.shell(home.path(), "cp -r own cut; rm cut/core.properties cut/conf/my.crf").ok();
    load("cut").fails(400, "my.crf");
    Files.copy(home.path().resolve("own/conf/my.crf"), home.path().resolve("cut/conf/my.crf"));
    load("cut").json();
    Sample.await(() -> core("cut").find("{!crf f=own}jordan/PER", "fq=own.ORG:Nike").equals("a"));
  }
}
