package io.github.lucenecrf.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures each workload in JVMs of its own, in turns, so that a noisy spell hits all alike. */
final class SpeedSuite {
  private static final int ROUNDS = 3;

  private static final Set<Workload> UNCHARTED =
      EnumSet.of(
          Workload.CONFIDENCE,
          Workload.TWO_THREADS,
          Workload.LONG_DOCUMENTS,
          Workload.QUERIES,
          Workload.NAMES,
          Workload.STANDARD_GERMAN,
          Workload.STANDARD_RUSSIAN);

  private record Speed(double tokens, double chars, double texts, double bytesPerToken) {}

  private SpeedSuite() {}

  static void run(Folders folders, Pattern only)
      throws IOException, RunnerException, InterruptedException {
    RunningText.write(folders);
    OpenNlpModels.prepare(folders);
    // Its speed does not depend on how long it learns.
    if (only.matcher(Workload.LSTM.title).find()) {
      TimedRun.crf(
          "",
          "train --encoder bilstm --iterations 1 -o",
          Folders.work().resolve("bilstm.crf"),
          folders.corpus("uner-ewt/train.iob2"));
    }
    Map<Workload, List<Speed>> rounds = new EnumMap<>(Workload.class);
    for (int round = 1; round <= ROUNDS; round++) {
      for (Workload workload : Workload.values()) {
        if (only.matcher(workload.title).find()) {
          System.err.println("Round " + round + " of " + ROUNDS + ": " + workload.title);
          rounds.computeIfAbsent(workload, unused -> new ArrayList<>()).add(measure(workload));
        }
      }
    }
    Table.head(
        "Work | Tokens/s | µs per text | Bytes allocated per token | Speed on the same text");
    Map<String, Double> bars = new LinkedHashMap<>();
    rounds.forEach(
        (workload, speeds) -> {
          Speed speed = median(speeds);
          Workload peer = workload.peer;
          List<Speed> peers = rounds.get(peer);
          Table.row(
              "%s | %,.0f | %,.1f | %,.1f | %s",
              workload.title,
              speed.tokens,
              1e6 / speed.texts,
              speed.bytesPerToken,
              peer == null || peers == null
                  ? ""
                  : new BigDecimal(speed.chars / median(peers).chars)
                          .round(new MathContext(3))
                          .toPlainString()
                      + " x "
                      + peer.title);
          if (!UNCHARTED.contains(workload)) {
            bars.put(workload.title, speed.tokens);
          }
        });
    System.err.println(
        "The chart is "
            + Files.writeString(
                Folders.work().resolve("speed.svg"),
                BarChart.svg("Tokens a second, one thread", bars)));
  }

  private static Speed median(List<Speed> speeds) {
    return speeds.stream()
        .sorted(Comparator.comparingDouble(Speed::tokens))
        .toList()
        .get(speeds.size() / 2);
  }

  private static Speed measure(Workload workload) throws RunnerException {
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(SpeedBenchmark.class.getName())
                    .param("workload", workload.name())
                    .threads(workload == Workload.TWO_THREADS ? 2 : 1)
                    .forks(1)
                    .warmupIterations(1)
                    .warmupTime(TimeValue.seconds(4))
                    .measurementIterations(1)
                    .measurementTime(TimeValue.seconds(3))
                    .addProfiler(GCProfiler.class)
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle();
    double tokens = score(result, "tokens");
    double texts = result.getPrimaryResult().getScore();
    return new Speed(
        tokens,
        score(result, "chars"),
        texts,
        score(result, "gc.alloc.rate.norm") * texts / tokens);
  }

  private static double score(RunResult result, String name) {
    return Objects.requireNonNull(result.getSecondaryResults().get(name), name).getScore();
  }
}
