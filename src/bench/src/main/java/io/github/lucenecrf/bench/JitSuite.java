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
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What the specialised copies of the hot loops gain. A loop runs unspecialised when its class file
 * cannot be read, so each variant has a class loader that hides some. The variants take short turns
 * in one JVM, which shows a few percent even on a noisy machine.
 */
public final class JitSuite implements DoubleSupplier {
  private static final List<String> HIDDEN =
      List.of("", "EntryLoops", "ForwardLoop", "EntryLoops|ForwardLoop");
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
    System.out.println("| Work | EntryLoops | ForwardLoop | Both |\n| --- | ---: | ---: | ---: |");
    for (Workload workload : List.of(Workload.POS, Workload.ALL, Workload.CHINESE)) {
      double[][] ratios = new double[HIDDEN.size()][LOADS * TURNS];
      for (int load = 0; load < LOADS; load++) {
        List<DoubleSupplier> variants = new ArrayList<>();
        for (String hidden : HIDDEN) {
          variants.add(load(workload, hidden));
        }
        for (int turn = -TURNS; turn < TURNS; turn++) { // the first half warms up
          double[] times = variants.stream().mapToDouble(DoubleSupplier::getAsDouble).toArray();
          for (int v = 0; v < times.length && turn >= 0; v++) {
            ratios[v][load * TURNS + turn] = times[v] / times[0];
          }
        }
      }
      System.out.print("| " + workload.title + " |");
      for (double[] variant : List.of(ratios).subList(1, ratios.length)) {
        Arrays.sort(variant);
        System.out.printf(Locale.ROOT, " %+.0f%% |", 100 * (variant[variant.length / 2] - 1));
      }
      System.out.println();
    }
  }

  private static DoubleSupplier load(Workload workload, String hidden)
      throws IOException, ReflectiveOperationException {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          public @Nullable InputStream getResourceAsStream(String name) {
            return name.matches(".*/(" + hidden + ")\\.class")
                ? null
                : super.getResourceAsStream(name);
          }
        };
    return (DoubleSupplier)
        loader
            .loadClass(JitSuite.class.getName())
            .getConstructor(String.class)
            .newInstance(workload.name());
  }
}
