package io.github.lucenecrf.trainer.internal.cli;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.file.UserFiles;
import io.github.lucenecrf.trainer.internal.corpus.InputFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "jar",
    header = "Packs models and dictionaries into a jar for Solr.",
    description = {
      "Put the jar in SOLR_HOME/lib, or in a Solr package, and name each file as it is named here. In SolrCloud, a file over 1 MB cannot go in the configset.",
      ""
    },
    footer = {"", "Example:", "  crf jar -o my-models.jar products.crf brands.txt"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class JarCommand extends Subcommand {
  /** The same files give the same jar, so that a signature of it stays valid. */
  private static final LocalDateTime TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "JAR",
      description = "The jar to write.")
  Path output;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Model files (.crf), and any others.")
  List<Path> files;

  @Override
  void run() throws IOException {
    checkOutput(output, files, "a jar", "PK");
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put(
        "META-INF/MANIFEST.MF", "Manifest-Version: 1.0\r\n\r\n".getBytes(StandardCharsets.UTF_8));
    for (Path file : files) {
      byte[] content = InputFiles.read(file);
      String name = String.valueOf(file.getFileName());
      if (name.endsWith(".crf")) {
        CrfModel.read(new ByteArrayInputStream(content), file.toString());
      }
      if (entries.put(name, content) != null) {
        throw new IllegalArgumentException("two files are named " + name + "; rename one");
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(TIME);
        jar.putNextEntry(entry);
        jar.write(file.getValue());
      }
    }
    UserFiles.write(output, bytes.toByteArray());
    crf.err.println(
        "Wrote "
            + output
            + ". In a schema, name its files as "
            + String.join(", ", entries.keySet().stream().skip(1).toList()));
  }
}
