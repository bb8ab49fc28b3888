package io.github.lucenecrf.demo;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/** A temporary SOLR_HOME, laid out as a user would: the two jars in lib, solr-conf as a core. */
public final class SolrHome implements Closeable {
  private static final List<String> JARS =
      List.of("src/solr/target/lucene-crf-plugin.jar", "models/target/lucene-crf-models.jar");

  private final Path project;
  private final Path path;

  /** Takes the jars and the configset from a built checkout. */
  public SolrHome(Path project) throws IOException {
    this.project = project;
    path = Files.createTempDirectory("lucene-crf-solr");
    Path lib = Files.createDirectory(path.resolve("lib"));
    for (String jar : JARS) {
      Files.copy(project.resolve(jar), lib.resolve(Path.of(jar).getFileName()));
    }
    Files.writeString(path.resolve("solr.xml"), "<solr/>\n");
  }

  public Path path() {
    return path;
  }

  /** Adds a core that Solr will find when it starts, and returns its conf folder. */
  public Path addCore(String name) throws IOException {
    Path conf = Files.createDirectories(path.resolve(name).resolve("conf"));
    Files.writeString(conf.resolveSibling("core.properties"), "name=" + name + "\n");
    try (Stream<Path> files = Files.list(project.resolve("solr-conf"))) {
      for (Path file : files.toList()) {
        Files.copy(file, conf.resolve(file.getFileName()));
      }
    }
    return conf;
  }

  @Override
  public void close() throws IOException {
    IOUtils.rm(path);
  }
}
