package io.github.lucenecrf.bench;

import io.github.lucenecrf.bench.PairedSuite.Variant;
import io.github.lucenecrf.internal.language.FieldChains;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/**
 * Times a chain as it grows from its tokenizer, a stage at a time. The chains take short turns in
 * one JVM, as in {@link PairedSuite}, and a stage's share is the time that it adds.
 */
final class StageSuite {
  private static final int LOADS = 3;
  private static final int TURNS = 15;

  private StageSuite() {}

  static void run(Folders folders) throws IOException, ReflectiveOperationException {
    RunningText.write(folders);
    Map<String, Variant> stages = new LinkedHashMap<>();
    for (Workload workload :
        List.of(Workload.TOKENIZER, Workload.POS, Workload.CHUNK, Workload.ALL)) {
      stages.put(workload.title, new Variant(workload.steps, workload.file()));
    }
    time("Three layers", stages);

    stages.clear();
    List<String> steps = MarkedField.steps(FieldChains::index);
    String file = Workload.MARKED.file();
    stages.put("crf", new Variant(steps.get(0), file));
    List<String> ours =
        steps.stream().filter(step -> step.startsWith("crf") && !step.startsWith("crf ")).toList();
    String chain = steps.get(0);
    for (String step : ours) {
      chain = String.join("; ", chain, step);
      stages.put("+ " + step.split(" ", 2)[0], new Variant(chain, file));
    }
    stages.put("+ Lucene's filters", new Variant(Workload.MARKED.steps, file));
    stages.put("+ IndexWriter", new Variant(Workload.MARKED.steps, file, true));
    time("crf_english", stages);
  }

  private static void time(String title, Map<String, Variant> stages)
      throws IOException, ReflectiveOperationException {
    double[][] ratios = new double[stages.size()][LOADS * TURNS]; // to the first stage
    for (int load = 0; load < LOADS; load++) {
      List<DoubleSupplier> chains = new ArrayList<>();
      for (Variant stage : stages.values()) {
        chains.add(PairedSuite.load(stage, true));
      }
      for (int turn = -PairedSuite.WARM_UP; turn < TURNS; turn++) {
        double[] times = chains.stream().mapToDouble(DoubleSupplier::getAsDouble).toArray();
        for (int s = 0; s < times.length; s++) {
          ratios[s][load * TURNS + Math.max(0, turn)] = times[s] / times[0];
        }
      }
    }
    double[] medians = Stream.of(ratios).mapToDouble(PairedSuite::median).toArray();
    Table.head(title + " | Time, to the tokenizer's | The stage's share");
    int s = 0;
    for (String stage : stages.keySet()) {
      double added = medians[s] - (s == 0 ? 0 : medians[s - 1]);
      Table.row(
          "%s | %.1f | %.0f%%", stage, medians[s++], 100 * added / medians[medians.length - 1]);
    }
  }
}
