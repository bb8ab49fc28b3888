package io.github.lucenecrf.demo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** A core for each further language. Solr loads one, and its models, when the page first asks. */
public final class LanguageCores {

  private LanguageCores() {}

  /** Adds the jars of a built checkout with their cores. */
  public static void addTo(SolrHome home, Path project) throws IOException {
    for (String row : Files.readAllLines(project.resolve("models/languages.txt"))) {
      String[] cells = row.split(" *\\| *", -1);
      Path jar =
          project
              .resolve("models/target")
              .resolve(
                  "lucene-crf-models-"
                      + (cells.length > 3 && !row.startsWith("#") ? cells[0] : "")
                      + ".jar");
      if (Files.exists(jar)) {
        Files.copy(jar, home.path().resolve("lib").resolve(jar.getFileName()));
        addCore(home.path(), cells[0], cells[2], List.of(cells[3].split(" ", -1)).contains("ner"));
      }
    }
  }

  private static void addCore(Path home, String language, String tokenizer, boolean names)
      throws IOException {
    Path conf = Files.createDirectories(home.resolve(language).resolve("conf"));
    Files.write(
        conf.resolveSibling("core.properties"),
        List.of(
            "loadOnStartup=false",
            "language=" + language,
            "tokenizer=" + language + "-" + tokenizer,
            "taggers=" + language + "-pos" + (names ? "," + language + "-ner" : ""),
            "names=" + names));
    try (InputStream schema = LanguageCores.class.getResourceAsStream("language-schema.xml")) {
      Files.copy(Objects.requireNonNull(schema), conf.resolve("managed-schema.xml"));
    }
    Files.writeString(
        conf.resolve("solrconfig.xml"),
        "<config><luceneMatchVersion>9.12</luceneMatchVersion></config>\n");
  }
}
