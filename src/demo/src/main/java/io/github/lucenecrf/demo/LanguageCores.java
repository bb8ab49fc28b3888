package io.github.lucenecrf.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A core for each language, whose handler labels the page's text. Solr loads one, and its models,
 * when the page first asks.
 */
public final class LanguageCores {
  private static final String SCHEMA =
      """
      <schema name="language" version="1.7">
        <field name="text" type="text"/>
        <fieldType name="text" class="io.github.lucenecrf.solr.CrfTextField" language="CODE"MORE/>
      </schema>
      """;
  private static final String CONFIG =
      """
      <config>
        <luceneMatchVersion>9.12</luceneMatchVersion>
        <requestHandler name="/labels" class="io.github.lucenecrf.solr.CrfLabelHandler"/>
      </config>
      """;

  private LanguageCores() {}

  /** Adds the jars of a built checkout with their cores. */
  public static void addTo(SolrHome home, Path project) throws IOException {
    for (String row : Files.readAllLines(project.resolve("models/languages.txt"))) {
      String[] cells = row.split(" *\\| *", -1);
      if (cells.length < 4 || row.startsWith("#")) {
        continue;
      }
      Path jar = project.resolve("models/target/lucene-crf-models-" + cells[0] + ".jar");
      if (Files.exists(jar)) { // else its models are in the main one
        Files.copy(jar, home.path().resolve("lib").resolve(jar.getFileName()));
      }
      Path conf = Files.createDirectories(home.path().resolve(cells[0]).resolve("conf"));
      Files.writeString(conf.resolveSibling("core.properties"), "loadOnStartup=false\n");
      Files.writeString(
          conf.resolve("managed-schema.xml"),
          SCHEMA
              .replace("CODE", cells[0])
              .replace(
                  "MORE", cells[3].contains("chunk") ? " model=\"" + cells[0] + "-chunk\"" : ""));
      Files.writeString(conf.resolve("solrconfig.xml"), CONFIG);
    }
  }
}
