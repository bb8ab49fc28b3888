package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
  @TempDir Path folder;

  @Test
  void indexesAFolderAndTellsTheNounFromTheVerb() throws Exception {
    Files.writeString(
        folder.resolve("noun.txt"),
        "Nothing here.\r\n\r\nShe read the book in a café.",
        StandardCharsets.ISO_8859_1);
    Files.writeString(
        Files.createDirectory(folder.resolve("sub")).resolve("verb.txt"),
        "We will book a room.",
        StandardCharsets.UTF_16);
    Files.write(folder.resolve("image.bin"), new byte[] {1, 0, 2});
    Script demo = Script.run("demo", "--once", folder.toString()).ok();
    String out = demo.out().replace(folder + "/", "");
    assertTrue(out.contains("We/PRON will/AUX book/VERB a/DET room/NOUN"), out);
    assertTrue(
        out.contains("{!crf}book/NOUN  finds 1\n  noun.txt:3  She read the [book] in a café."),
        out);
    assertTrue(
        out.contains("{!crf}book/VERB  finds 1\n  sub/verb.txt:1  We will [book] a room."), out);
    assertTrue(demo.err().contains("image.bin: left out"), demo.err());
    assertFalse(demo.err().contains("solr: "), demo.err());
  }

  @Test
  void aMissingFolderIsNamed() throws Exception {
    Script demo = Script.run("demo", "--once", "absent-folder");
    assertEquals(1, demo.code());
    assertTrue(demo.err().contains("absent-folder: no such file or folder"), demo.err());
  }

  @Test
  @EnabledIfSystemProperty(
      named = "full",
      matches = "true",
      disabledReason = "slow; -Dfull runs it")
  void solrRunsUnderItsSecurityManagerInItsDefaultHeap() throws Exception {
    assumeTrue(Runtime.version().feature() < 24, "this JDK has no security manager");
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    String libraries =
        Files.readString(Script.ROOT.resolve("src/demo/target/class-path.txt"))
            .split("/org/apache/solr/", -1)[0]
            .replaceAll(".*:", "");
    Script demo =
        Script.shell(
                folder,
                "JAVA_OPTS='-Xmx512m -Xss256k -Djava.io.tmpdir="
                    + temporary
                    + " -Dlibraries="
                    + libraries
                    + " -Djava.security.manager -Djava.security.policy=="
                    + Script.ROOT.resolve("it/fixtures/solr.policy")
                    + "' demo --once")
            .ok();
    assertTrue(
        demo.out().contains("{!crf}book/VERB  finds 2") && demo.out().contains("Microsoft (2)"),
        demo.out());
    assertFalse(demo.err().contains("solr: "), demo.err());
  }
}
