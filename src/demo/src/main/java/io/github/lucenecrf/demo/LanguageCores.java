package io.github.lucenecrf.demo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipFile;

/** A core for each further language. Solr loads one, and its models, when the page first asks. */
public final class LanguageCores {
  private static final String JAR = "lucene-crf-models-([a-z]{2,3})\\.jar";

  private LanguageCores() {}

  /** Adds the jars of a built checkout with their cores. */
  public static void addTo(SolrHome home, Path project) throws IOException {
    Path built = project.resolve("models/target");
    for (String jar : Objects.requireNonNullElse(built.toFile().list(), new String[0])) {
      if (jar.matches(JAR)) {
        Files.copy(built.resolve(jar), home.path().resolve("lib").resolve(jar));
        addCore(home.path(), built.resolve(jar), jar.replaceFirst(JAR, "$1"));
      }
    }
  }

  private static void addCore(Path home, Path jar, String language) throws IOException {
    Path conf = Files.createDirectories(home.resolve(language).resolve("conf"));
    try (ZipFile models = new ZipFile(jar.toFile());
        InputStream schema = LanguageCores.class.getResourceAsStream("language-schema.xml")) {
      boolean names = models.stream().anyMatch(entry -> entry.getName().endsWith("-ner.crf"));
      Files.write(
          conf.resolveSibling("core.properties"),
          List.of(
              "loadOnStartup=false",
              "language=" + language,
              "taggers=" + language + "-pos" + (names ? "," + language + "-ner" : "")));
      Files.copy(Objects.requireNonNull(schema), conf.resolve("managed-schema.xml"));
    }
    Files.writeString(
        conf.resolve("solrconfig.xml"),
        "<config><luceneMatchVersion>9.12</luceneMatchVersion></config>\n");
  }
}
