package io.github.lucenecrf.bench;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What {@code Specializer} gains. It makes no copies where it cannot read the loops' class file, so
 * one of two class loaders hides that. The two take short turns in one JVM, which shows a few
 * percent even on a noisy machine.
 */
public final class JitSuite implements DoubleSupplier {
  private static final int LOADS = 5;
  private static final int TURNS = 11;

  private final SpeedBenchmark benchmark = new SpeedBenchmark();

  /** One variant, inside its class loader. */
  public JitSuite(String workload) throws IOException {
    benchmark.workload = Workload.valueOf(workload);
    benchmark.load();
  }

  /** The time for some texts, always the same. */
  @Override
  public double getAsDouble() {
    SpeedBenchmark.Counts counts = new SpeedBenchmark.Counts();
    long start = System.nanoTime();
    try {
      while (counts.tokens < 400_000) {
        benchmark.run(counts);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (double) (System.nanoTime() - start);
  }

  static void run(Folders folders) throws IOException, ReflectiveOperationException {
    RunningText.write(folders);
    Table.head("Work | Faster with Specializer");
    for (Workload workload : List.of(Workload.POS, Workload.ALL, Workload.CHINESE)) {
      double[] gains = new double[LOADS * TURNS];
      for (int load = 0; load < LOADS; load++) {
        DoubleSupplier plain = load(workload, false);
        DoubleSupplier specialised = load(workload, true);
        for (int turn = -TURNS; turn < TURNS; turn++) { // the first half only warms up
          gains[load * TURNS + Math.max(0, turn)] =
              plain.getAsDouble() / specialised.getAsDouble() - 1;
        }
      }
      Arrays.sort(gains);
      Table.row("%s | %+.0f%%", workload.title, 100 * gains[gains.length / 2]);
    }
  }

  private static DoubleSupplier load(Workload workload, boolean specialised)
      throws IOException, ReflectiveOperationException {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          public @Nullable InputStream getResourceAsStream(String name) {
            return specialised || !name.endsWith("/EntryLoops.class")
                ? super.getResourceAsStream(name)
                : null;
          }
        };
    return (DoubleSupplier)
        loader
            .loadClass(JitSuite.class.getName())
            .getConstructor(String.class)
            .newInstance(workload.name());
  }
}
