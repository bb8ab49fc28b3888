package io.github.lucenecrf.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged command, as a process. */
class CliIT {
  private static final String CORPUS =
      "TITLE NOUN\nis VERB\nİstanbul PROPN\n\nI PRON\nlike VERB\n北京 PROPN\n";

  @TempDir Path folder;

  /** Runs shell commands in the folder, where $crf starts the jar. */
  private Script shell(String commands) throws Exception {
    Files.writeString(folder.resolve("c.txt"), CORPUS);
    return Script.shell(
        folder,
        "crf='java -XX:-UsePerfData -jar "
            + Script.ROOT.resolve("src/trainer/target/lucene-crf-cli.jar")
            + "'\n"
            + commands);
  }

  @Test
  void localesAndCharsetsChangeNothing() throws Exception {
    List<String> outputs = new ArrayList<>();
    for (String options :
        List.of(
            "-Duser.language=en",
            "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9",
            "-Duser.language=ar -Duser.country=EG -Dfile.encoding=US-ASCII")) {
      outputs.add(
          shell(
                  "export JAVA_TOOL_OPTIONS='"
                      + options
                      + "'; $crf train --algorithm IIS-S --iterations 3 --encoder LINEAR -o m.crf c.txt; sha256sum m.crf; $crf tag --marginals -m m.crf c.txt; $crf eval -m m.crf c.txt")
              .ok()
              .out());
    }
    assertTrue(outputs.get(0).contains("İstanbul\tPROPN\tPROPN\t0."), outputs.get(0));
    assertEquals(1, Set.copyOf(outputs).size(), outputs.toString());
  }

  @Test
  void aFullDiskOrAKillLeavesTheOldFileWhole() throws Exception {
    Script full =
        shell(
            "$crf train --iterations 1 -o m.crf c.txt; cp m.crf old; ulimit -f 1; $crf train -o m.crf c.txt 2>&1 | cat");
    assertTrue(full.out().contains("m.crf: cannot write"), full.out());
    shell(
            "$crf train --iterations 2000000000 -o m.crf c.txt 2>log & until grep -qs Training log; do sleep 0.1; done; kill -9 $!")
        .ok();
    assertEquals("c.txt\nlog\nm.crf\nold\n", shell("cmp old m.crf; ls -A").ok().out());
  }

  @ParameterizedTest
  @CsvSource({"Der Zug ist nicht mit den anderen von Bonn gefahren.,de", "山田さんは東京でコーヒーを飲みました。,ja"})
  void textIsCutByTheTokenizerOfItsLanguage(String text, String language) throws Exception {
    Files.writeString(
        folder.resolve("t.jsonl"), "{\"text\": \"" + text + "\", \"label\": [[0, 2, \"X\"]]}");
    String said = shell("crf train -o m.crf t.jsonl 2>&1; crf inspect -m m.crf").ok().out();
    for (String expected :
        List.of(
            "cut into words by L-token;",
            "language=\"L\" model=\"m.crf\" facets=\"X\"/>",
            "language: L\n")) {
      assertTrue(said.contains(expected.replace("L", language)), said);
    }
  }

  @Test
  void fiftyMegabytesOfTextPassInASmallHeap() throws Exception {
    assertEquals(
        "1500000",
        shell(
                "set -o pipefail; (yes 'Angela Merkel visited old Siemens.' || true) | head -1500000 | JAVA_TOOL_OPTIONS=-Xmx192m $crf tag --text -m en-pos,en-ner | grep -c '^Merkel.PROPN.I-PER$'")
            .ok()
            .out()
            .strip());
  }

  @Test
  void theShellCompletesCommands() throws Exception {
    assertEquals(
        "import\n",
        shell(
                "source <($crf completion); set +e; COMP_WORDS=(crf imp) COMP_CWORD=1 COMP_LINE='crf imp'; _complete_crf; echo $COMPREPLY")
            .ok()
            .out());
  }
}
