package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.lucenecrf.demo.LocalSolr;
import io.github.lucenecrf.demo.SolrHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Schemas that would give wrong hits or lose documents, in a real Solr. */
class RefusalsIT {
  private static final String ONE_ANALYZER =
      "<fieldType name='one' class='solr.TextField'><analyzer><tokenizer name='crf' model='en-token-2'/><filter name='crfTag' model='en-pos'/><filter name='crfMarker'/></analyzer></fieldType>";
  private static final String MARKER = "has crfMarker in its query analyzer";

  private static SolrHome home;
  private static LocalSolr solr;

  @BeforeAll
  static void start() throws Exception {
    home = new SolrHome(Script.ROOT);
    Sample.replace(
        Sample.addChains(home, "marked").resolve("managed-schema.xml"),
        "</schema>",
        ONE_ANALYZER + "<dynamicField name='*_one' type='one'/></schema>");
    // An unused type, a field that never had a document, and arguments that change nothing.
    Sample.replace(
        Sample.addChains(home, "harmless").resolve("managed-schema.xml"),
        "</schema>",
        ONE_ANALYZER
            + "<fieldType name='late' class='solr.TextField'><analyzer><tokenizer name='standard'/><filter name='crfSpan'/></analyzer></fieldType><field name='late' type='late'/>"
            + "<fieldType name='idle' class='solr.TextField'><analyzer><tokenizer name='crf' model='en-token' mode='search' discardPunctuation='true'/><filter name='crfTag' model='en-pos' terms='standard' discardPunctuation='true'/></analyzer></fieldType><field name='idle' type='idle'/></schema>");
    Path conf = Sample.addChains(home, "own");
    Sample.replace(
        conf.resolve("managed-schema.xml"), "model=\"en-pos,en-ner\"", "model=\"my.crf,en-ner\"");
    Sample.replace(conf.resolve("solrconfig.xml"), "<maxTime>15000", "<maxTime>9000000");
    Files.copy(Script.ROOT.resolve("models/en/en-pos.crf"), conf.resolve("my.crf"));
    solr = new LocalSolr(home, 0);
  }

  @AfterAll
  static void stop() throws IOException {
    solr.close();
    home.close();
  }

  private static Http core(String name) {
    return new Http(solr.url() + "/" + name);
  }

  private static Http.Reply load(String name) throws Exception {
    return core("admin").ask("/cores", "action=CREATE", "name=" + name, "instanceDir=" + name);
  }

  @Test
  void markersInAQueryAnalyzerAreRefused() throws Exception {
    core("marked").ask("/select", "q=*:*").fails(500, MARKER);

    Http core = core("harmless");
    core.post("/schema", "{'add-field':{'name':'f','type':'one'}}").fails(400, "Unable to reload");
    core.ask("/select", "q=f:dogs").fails(400, MARKER);
    core.post("/update", "{'delete':{'query':'f:dogs'}}").fails(400, MARKER);
    core.post("/schema", "{'delete-field':{'name':'f'}}").json();
  }

  @Test
  void whatIsHarmlessDoesNotStopACore() throws Exception {
    core("harmless").add("[{'id':'a','idle':'Dogs bark.'}]");
    core("harmless").ask("/select", "q=late:x").fails(400, "no crfTag before it finds spans");
    core("admin").ask("/cores", "action=UNLOAD", "core=harmless").json();
    load("harmless").json();
    assertEquals("a", core("harmless").find("idle:Dogs"));
  }

  /** A copy of a running core's folder is what a power cut leaves. */
  @Test
  void theUpdateLogWaitsForAModelThatIsMissingOrDoesNotFit() throws Exception {
    core("own").post("/update", "[{'id':'a','text':'Michael Jordan joined Nike.'}]").json();
    Script.shell(home.path(), "cp -r own cut; rm cut/core.properties cut/conf/my.crf").ok();
    load("cut").fails(400, "my.crf");
    Path model = home.path().resolve("cut/conf/my.crf");
    Files.copy(Script.ROOT.resolve("models/en/en-xpos.crf"), model);
    Sample.replace(
        model.resolveSibling("managed-schema.xml"),
        "my.crf,en-ner\" payload=\"pos\"",
        "my.crf,en-ner\"");
    load("cut").fails(400, "not yet committed");

    Files.copy(
        Script.ROOT.resolve("models/en/en-pos.crf"), model, StandardCopyOption.REPLACE_EXISTING);
    load("cut").json();
    Sample.await(() -> core("cut").find("{!crf}jordan/PER", "fq=organizations:Nike").equals("a"));
  }
}
