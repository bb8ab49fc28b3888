package io.github.lucenecrf.bench;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Compares two variants of a chain. They take short turns in one JVM, each in a class loader of its
 * own, which shows a few percent even on a noisy machine.
 */
public final class PairedSuite implements DoubleSupplier {
  /** Turns that do not count. With two cores, the JIT is at work for about thirty. */
  static final int WARM_UP = 40;

  private static final int LOADS = 5;
  private static final int TURNS = 11;
  private static final int TURN_CHARS = 500_000;

  private final SpeedBenchmark benchmark = new SpeedBenchmark();
  private final SpeedBenchmark.Counts counts = new SpeedBenchmark.Counts();
  private final int chars;

  /** One variant, inside its class loader. */
  public PairedSuite(String steps, String file, boolean indexes) throws IOException {
    benchmark.workload = indexes ? Workload.INDEX_MARKED : Workload.POS;
    benchmark.load(steps, Files.readAllLines(Folders.work().resolve(file)));
    benchmark.open();
    chars = steps.startsWith("openNlp") ? TURN_CHARS / 20 : TURN_CHARS;
  }

  /** A chain, the file in the work folder that has its texts, and whether they are indexed. */
  record Variant(String steps, String file, boolean indexes) {
    Variant(String steps, String file) {
      this(steps, file, false);
    }
  }

  /** The time for a character of some texts. Each turn goes on where the last one stopped. */
  @Override
  public double getAsDouble() {
    counts.chars = 0;
    long start = System.nanoTime();
    try {
      while (counts.chars < chars) {
        benchmark.run(counts);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (double) (System.nanoTime() - start) / counts.chars;
  }

  /** {@code Specializer} makes no copies where it cannot read the loops' class file. */
  static void jit(Folders folders) throws IOException, ReflectiveOperationException {
    RunningText.write(folders);
    Table.head("Work | Faster with Specializer");
    for (Workload workload : List.of(Workload.POS, Workload.ALL, Workload.CHINESE)) {
      Table.row("%s | %+.0f%%", workload.title, 100 * (speedRatio(workload, false, "") - 1));
    }
  }

  static void terms(Folders folders) throws IOException, ReflectiveOperationException {
    RunningText.write(folders);
    Table.head("Work | Speed with standard terms, to that with words");
    for (Workload workload : List.of(Workload.POS, Workload.ALL, Workload.CHINESE_POS)) {
      Table.row("%s | %.2f", workload.title, speedRatio(workload, true, " terms=standard"));
    }
  }

  static void names(Folders folders) throws IOException, ReflectiveOperationException {
    RunningText.write(folders);
    Table.head("Change to crf + en-ner | Speed with it, to that without");
    Table.row("rememberNames | %.2f", speedRatio(Workload.NAMES, true, " rememberNames=true"));
  }

  /** The median speed of a chain with more arguments, to that of the chain as it is. */
  private static double speedRatio(
      Workload workload, boolean firstSpecialised, String moreArguments)
      throws IOException, ReflectiveOperationException {
    return speedRatio(
        new Variant(workload.steps, workload.file()),
        firstSpecialised,
        new Variant(workload.steps + moreArguments, workload.file()),
        LOADS);
  }

  /** The median speed of a chain to that of its peer, in characters a second. */
  static double speedRatio(Variant peer, boolean peerSpecialised, Variant chain, int loads)
      throws IOException, ReflectiveOperationException {
    return speedRatio(() -> load(peer, peerSpecialised), chain, loads);
  }

  interface Peer {
    DoubleSupplier load() throws IOException, ReflectiveOperationException;
  }

  static double speedRatio(Peer peer, Variant chain, int loads)
      throws IOException, ReflectiveOperationException {
    double[] ratios = new double[loads * TURNS];
    for (int load = 0; load < loads; load++) {
      DoubleSupplier first = peer.load();
      DoubleSupplier second = load(chain, true);
      for (int turn = -WARM_UP; turn < TURNS; turn++) {
        ratios[load * TURNS + Math.max(0, turn)] = first.getAsDouble() / second.getAsDouble();
      }
    }
    return median(ratios);
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  static DoubleSupplier load(Variant variant, boolean specialised)
      throws IOException, ReflectiveOperationException {
    return load(variant, specialised, List.of());
  }

  /** If there are other jars, they take the place of this checkout's. */
  static DoubleSupplier load(Variant variant, boolean specialised, List<Path> others)
      throws IOException, ReflectiveOperationException {
    List<URL> path = new ArrayList<>();
    for (Path jar : others) {
      path.add(jar.toUri().toURL());
    }
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (others.isEmpty() || !entry.matches(".*lucene-crf-[^/\\\\]*\\.jar")) {
        path.add(Path.of(entry).toUri().toURL());
      }
    }
    ClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          public @Nullable InputStream getResourceAsStream(String name) {
            return specialised || !name.contains("/compiled/")
                ? super.getResourceAsStream(name)
                : null;
          }
        };
    return (DoubleSupplier)
        loader
            .loadClass(PairedSuite.class.getName())
            .getConstructor(String.class, String.class, boolean.class)
            .newInstance(variant.steps, variant.file, variant.indexes);
  }
}
