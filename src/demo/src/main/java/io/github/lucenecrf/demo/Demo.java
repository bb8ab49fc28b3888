package io.github.lucenecrf.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.solr.client.solrj.SolrServerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point of bin/demo. */
@Command(
    name = "demo",
    description =
        "Starts a real Solr on 127.0.0.1 with the plugin, indexes English text a paragraph to a document, and searches it.")
public final class Demo implements Callable<Integer> {
  private static final int SOLR_PORT = 8983;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: 8983, or any free port with --once.")
  int port = -1;

  @Option(names = "--once", description = "Print the results and exit.")
  boolean once;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Parameters(paramLabel = "FILE|FOLDER", description = "Plain text. Default: a small sample.")
  List<Path> paths = List.of();

  private final PrintStream out = new PrintStream(System.out, true, UTF_8);
  private final Deque<Closeable> running = new ConcurrentLinkedDeque<>();

  private Demo() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Demo())
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  System.err.println("demo: " + e.getMessage());
                  return e instanceof IllegalArgumentException ? 2 : 1;
                })
            .execute(args));
  }

  @Override
  public Integer call() throws IOException, SolrServerException, InterruptedException {
    if (port < -1 || port > 65_535) {
      throw new IllegalArgumentException("--port must be from 0 to 65535, not " + port);
    }
    List<Paragraph> paragraphs = TextFiles.read(paths, System.err::println);
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    System.err.println("Starting Solr ...");
    Path project = Path.of(System.getProperty("project.root", "."));
    SolrHome home = new SolrHome(project);
    running.push(home);
    home.addCore(DemoCore.NAME);
    LanguageCores.addTo(home, project);
    LocalSolr solr = new LocalSolr(home, port >= 0 ? port : once ? 0 : SOLR_PORT);
    running.push(solr);

    DemoCore core = new DemoCore(solr.client());
    core.index(paragraphs);
    System.err.println("Indexed " + paragraphs.size() + " paragraphs.\n");
    new Tour(core, out).show(paragraphs);
    if (!once) {
      String url = solr.url() + "/" + DemoCore.NAME;
      out.println(
          "\nOpen "
              + URI.create(url).resolve("/")
              + " in a browser. Solr is at "
              + url
              + " until you press Ctrl-C:");
      out.println(
          "  curl " + url + "/select --data-urlencode 'q=" + Tour.query("book", "VERB") + "'");
      Thread.currentThread().join();
    }
    return 0;
  }

  private void stop() {
    for (Closeable part : running) {
      try {
        part.close();
      } catch (IOException e) {
        System.err.println("demo: " + e.getMessage());
      }
    }
  }
}
