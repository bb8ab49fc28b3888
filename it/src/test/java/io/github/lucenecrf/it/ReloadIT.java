package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.demo.LocalSolr;
import io.github.lucenecrf.demo.SolrHome;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class ReloadIT {
  private static long heap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /**
   * en-pos with another digit in its provenance: the same weights, and so far as anyone can tell a
   * new model.
   */
  private static byte[] edition(int number) throws IOException {
    byte[] bytes = Files.readAllBytes(Script.ROOT.resolve("models/en/en-pos.crf"));
    bytes[bytes.length - 5] = (byte) ('a' + number);
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, bytes.length - 4);
    return ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) crc.getValue()).array();
  }

  @Test
  @EnabledIfSystemProperty(
      named = "full",
      matches = "true",
      disabledReason = "slow; -Dfull runs it")
  void aHundredReloadsLeaveTheHeapFlat() throws Exception {
    try (SolrHome home = new SolrHome(Script.ROOT)) {
      Path conf = home.addCore("core");
      Files.writeString(
          conf.resolve("solrconfig.xml"),
          "<config><luceneMatchVersion>9.12</luceneMatchVersion><requestHandler name='/select' class='solr.SearchHandler'/><queryParser name='crf' class='io.github.lucenecrf.solr.CrfQParserPlugin'/><updateRequestProcessorChain default='true'>"
              + "<processor class='io.github.lucenecrf.solr.CrfEntityUpdateProcessorFactory'><str name='model'>my.crf,en-chunk</str><str name='source'>text</str><str name='dest'>phrases</str></processor><processor class='solr.RunUpdateProcessorFactory'/></updateRequestProcessorChain></config>");
      Files.writeString(
          conf.resolve("managed-schema.xml"),
          "<schema name='s' version='1.7'><uniqueKey>id</uniqueKey><field name='id' type='s'/><field name='phrases' type='s' multiValued='true'/><field name='text' type='t'/><fieldType name='s' class='solr.StrField'/>"
              + "<fieldType name='t' class='solr.TextField'><analyzer><tokenizer name='crf' model='en-token'/><filter name='crfTag' model='my.crf' payload='pos'/></analyzer></fieldType></schema>");
      Files.write(conf.resolve("my.crf"), edition(0));
      try (LocalSolr solr = new LocalSolr(home, 0)) {
        Http core = new Http(solr.url() + "/core");
        long early = 0;
        for (int reload = 0; reload < 100; reload++) {
          if (reload % 10 == 0) {
            Files.write(conf.resolve("my.crf"), edition(reload / 10));
          }
          new Http(solr.url()).ask("/admin/cores", "action=RELOAD", "core=core").json();
          core.add("[{'id':'1','text':'We will book a room.'}]");
          assertEquals("1", core.find("{!crf f=text}book/VERB"));
          early = reload == 19 ? heap() : early;
        }
        long growth = heap() - early;
        assertTrue(growth < 20e6, "the heap grew by " + growth);
      }
    }
  }
}
