package io.github.lucenecrf.trainer.internal.format;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Label Studio's tasks. A project chooses the key of its text, so that is settled last, by the
 * whole file. Faults are {@link IllegalArgumentException}s.
 */
final class LabelStudioTasks {
  private static final List<String> WORK = List.of("annotations", "completions");
  private static final List<String> SIGNS_OF_WORK =
      List.of("annotation_id", "lead_time", "annotator");
  private static final Pattern ADDRESS = Pattern.compile("(/data/|[a-z3-]+://)\\S+");

  private record Task(JsonNode fields, List<SpanCollector.Mark> marks, int line) {}

  private final Reading reading;
  private final List<Task> tasks = new ArrayList<>();

  LabelStudioTasks(Reading reading) {
    this.reading = reading;
  }

  /** Only Label Studio lists a span's labels. A task that has no spans would not show that. */
  static boolean areShort(String json) {
    return SIGNS_OF_WORK.stream().anyMatch(key -> json.contains('"' + key + '"'))
        && Pattern.compile("\\{(?=[^{}]{0,9999}\"start\")[^{}]{0,9999}?\"labels\"\\s*+:\\s*+\\[")
            .matcher(json)
            .find();
  }

  static boolean isFull(JsonNode record) {
    return record.path("data").isObject() && !record.has("text");
  }

  /** Takes a task of the full export, or of JSON-MIN or CSV. One that nobody did is left out. */
  void add(JsonNode task, int line) {
    List<JsonNode> done =
        SpanRecords.first(task, WORK)
            .valueStream()
            .filter(
                work ->
                    !work.path("was_cancelled").asBoolean() && !work.path("skipped").asBoolean())
            .sorted(Comparator.comparing(work -> work.path("ground_truth").asBoolean()))
            .toList();
    if (isFull(task)
        ? done.isEmpty()
        : SIGNS_OF_WORK.stream().allMatch(key -> task.path(key).asText("").isEmpty())) {
      reading.count("tasks left out, since they have no annotation", line);
    } else if (isFull(task)) {
      if (done.size() > 1) {
        reading.count(
            "tasks with several annotations, of which the ground truth or the last is taken", line);
      }
      add(
          task.get("data"),
          done.get(done.size() - 1)
              .path("result")
              .valueStream()
              .map(result -> result.path("value")),
          line);
    } else {
      add(task, task.valueStream().flatMap(JsonNode::valueStream), line);
    }
  }

  private void add(JsonNode fields, Stream<JsonNode> regions, int line) {
    List<SpanCollector.Mark> marks = new ArrayList<>();
    for (JsonNode region : regions.filter(region -> region.has("start")).toList()) {
      JsonNode labels = SpanRecords.first(region, List.of("labels", "taxonomy", "hypertextlabels"));
      if (labels.size() > 1) {
        reading.count("spans with several labels, of which the first is taken", line);
      }
      if (!labels.isEmpty()) {
        JsonNode path = labels.path(0); // a taxonomy's, or one label
        marks.add(
            SpanRecords.mark(region, path.isArray() ? path.path(path.size() - 1) : path, line));
      }
    }
    tasks.add(new Task(fields, marks, line));
  }

  /** The text is under the key that has most of the spans' quotes; else "text"; else most words. */
  Corpus finish() throws IOException {
    Map<String, Long> quotes = new HashMap<>();
    Map<String, Long> words = new TreeMap<>();
    for (Task task : tasks) {
      task.fields
          .propertyStream()
          .filter(field -> field.getValue().isTextual())
          .forEach(
              field -> {
                String text = field.getValue().asText();
                quotes.merge(
                    field.getKey(),
                    task.marks.stream()
                        .filter(mark -> mark.quote() != null && text.contains(mark.quote()))
                        .count(),
                    Long::sum);
                words.merge(
                    field.getKey(),
                    text.chars().filter(c -> c == ' ' || c > 127).count(),
                    Long::sum);
              });
    }
    String key =
        words.keySet().stream()
            .max(
                Comparator.comparing((String name) -> quotes.getOrDefault(name, 0L))
                    .thenComparing("text"::equals)
                    .thenComparing(name -> words.getOrDefault(name, 0L)))
            .orElse("text");
    SpanCollector collector = new SpanCollector(reading);
    for (Task task : tasks) {
      String text = task.fields.path(key).asText("");
      if (ADDRESS.matcher(text).matches()
          && task.marks.stream()
              .anyMatch(mark -> mark.quote() == null || !text.contains(mark.quote()))) {
        throw reading.fault(
            task.line,
            "the export has the address of this task's text, and not the text; put that under '%s'",
            key);
      }
      collector.add(text, task.marks, task.line);
    }
    return collector.finish(Format.LABEL_STUDIO);
  }
}
