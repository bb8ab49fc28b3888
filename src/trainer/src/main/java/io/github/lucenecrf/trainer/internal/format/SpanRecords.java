package io.github.lucenecrf.trainer.internal.format;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * JSON objects that hold a text and its spans, as Doccano, Prodigy, spaCy, Rasa, Label Studio and
 * CLUENER write them. Faults are {@link IllegalArgumentException}s.
 */
final class SpanRecords {
  private static final List<String> TEXTS = List.of("text", "data", "content", "sentence");
  private static final List<String> LISTS =
      List.of("spans", "entities", "label", "labels", "annotations");
  private static final List<String> STARTS =
      List.of("start", "start_offset", "startOffset", "start_char", "begin");
  private static final List<String> ENDS = List.of("end", "end_offset", "endOffset", "end_char");
  private static final List<String> TYPES = List.of("label", "type", "entity", "tag", "labels");

  private final Reading reading;
  private final SpanCollector collector;
  private final Set<String> keys = new LinkedHashSet<>();
  private Format format = Format.JSONL;

  SpanRecords(Reading reading) {
    this.reading = reading;
    collector = new SpanCollector(reading);
  }

  /** The value of the first of these keys that an object has. */
  static JsonNode first(JsonNode node, List<String> names) {
    return node.path(names.stream().filter(node::hasNonNull).findFirst().orElse(names.get(0)));
  }

  void add(JsonNode record, Format dialect, int line) {
    format = dialect == Format.JSONL ? format : dialect;
    if (record.path("data").isObject()) {
      addTask(record, line);
    } else if (dialect == Format.LABEL_STUDIO) {
      addShortTask(record, line);
    } else if (!first(record, TEXTS).isTextual()) {
      throw new IllegalArgumentException(
          "an object needs a list 'tokens' with 'tags', or a 'text' with 'spans', like the first; this one has "
              + record.properties().stream().map(Map.Entry::getKey).limit(20).toList());
    } else {
      record.fieldNames().forEachRemaining(keys::add);
      List<SpanCollector.Mark> marks = new ArrayList<>();
      for (String key : LISTS) {
        JsonNode list = record.path(key);
        if (key.equals("label") && list.isObject()) {
          addByType(list, marks, line);
        } else if (list.isValueNode() && !list.isNull()) {
          throw new IllegalArgumentException("'" + key + "' must be a list of spans");
        } else if (!key.equals("annotations") || marks.isEmpty()) {
          list.forEach(span -> marks.add(mark(span, line)));
        }
      }
      collector.add(first(record, TEXTS).asText(), marks, line);
    }
  }

  /** CLUENER: by type and then by quote, the first and the last character of each span. */
  private void addByType(JsonNode types, List<SpanCollector.Mark> marks, int line) {
    format = Format.CLUENER;
    for (Map.Entry<String, JsonNode> type : types.properties()) {
      if (!type.getValue().isObject()) {
        throw new IllegalArgumentException(
            "'label' must be a list of spans, or have each type's spans by their text");
      }
      for (Map.Entry<String, JsonNode> quote : type.getValue().properties()) {
        for (JsonNode range : quote.getValue()) {
          marks.add(
              new SpanCollector.Mark(
                  offset(range.path(0), range),
                  offset(range.path(1), range) + 1,
                  type.getKey(),
                  quote.getKey(),
                  line));
        }
      }
    }
  }

  /** Label Studio's full export. A task that nobody did is not one without spans. */
  private void addTask(JsonNode task, int line) {
    format = Format.LABEL_STUDIO;
    List<JsonNode> done =
        first(task, List.of("annotations", "completions"))
            .valueStream()
            .filter(
                work ->
                    !work.path("was_cancelled").asBoolean() && !work.path("skipped").asBoolean())
            .sorted(Comparator.comparing(work -> work.path("ground_truth").asBoolean()))
            .toList();
    if (done.isEmpty()) {
      reading.count("tasks left out, since they have no annotation", line);
      return;
    } else if (done.size() > 1) {
      reading.count(
          "tasks with several annotations, of which the ground truth or the last is taken", line);
    }
    addRegions(
        task.get("data"),
        done.get(done.size() - 1).path("result").valueStream().map(result -> result.path("value")),
        line);
  }

  /**
   * Label Studio's JSON-MIN and CSV, where the project chooses the keys of the text and the spans.
   */
  private void addShortTask(JsonNode task, int line) {
    format = Format.LABEL_STUDIO;
    if (Stream.of("annotation_id", "lead_time", "annotator")
        .allMatch(key -> task.path(key).asText("").isEmpty())) {
      reading.count("tasks left out, since they have no annotation", line);
    } else {
      addRegions(task, task.valueStream().flatMap(JsonNode::valueStream), line);
    }
  }

  /** The text is the field that has the spans' quotes; else "text"; else the longest. */
  private void addRegions(JsonNode fields, Stream<JsonNode> regions, int line) {
    List<SpanCollector.Mark> marks = new ArrayList<>();
    for (JsonNode region :
        regions.filter(region -> region.has("labels") || region.has("hypertextlabels")).toList()) {
      if (region.path("labels").size() > 1) {
        reading.count("spans with several labels, of which the first is taken", line);
      }
      if (region.has("hypertextlabels") || !region.path("labels").isEmpty()) {
        marks.add(mark(region, line));
      }
    }
    Comparator<Map.Entry<String, JsonNode>> byQuotes =
        Comparator.comparingLong(
            field ->
                marks.stream()
                    .filter(
                        mark ->
                            mark.quote() != null
                                && field.getValue().asText().contains(mark.quote()))
                    .count());
    String text =
        fields.properties().stream()
            .filter(field -> field.getValue().isTextual() && !field.getKey().endsWith("ated_at"))
            .max(
                byQuotes
                    .thenComparing(field -> field.getKey().equals("text"))
                    .thenComparing(field -> field.getValue().asText().length()))
            .orElseThrow(() -> new IllegalArgumentException("this task has no text"))
            .getValue()
            .asText();
    collector.add(text, marks, line);
  }

  private static SpanCollector.Mark mark(JsonNode span, int line) {
    int start = offset(span.isArray() ? span.path(0) : first(span, STARTS), span);
    int end = offset(span.isArray() ? span.path(1) : first(span, ENDS), span);
    JsonNode type = span.isArray() ? span.path(2) : first(span, TYPES);
    return new SpanCollector.Mark(
        start,
        end,
        (type.isArray() ? type.path(0) : type).asText(""),
        span.path("text").textValue(),
        line);
  }

  private static int offset(JsonNode value, JsonNode span) {
    if (!value.canConvertToExactIntegral() || !value.canConvertToInt()) {
      throw new IllegalArgumentException(
          span + " needs a start and an end, as numbers of characters");
    }
    return value.asInt();
  }

  Corpus finish() throws IOException {
    if (reading.reader.use == CorpusReader.Use.LEARN
        && !keys.isEmpty()
        && Collections.disjoint(keys, LISTS)) {
      throw reading.fault(
          1, "its objects have the keys %s; put each text's spans under one of %s", keys, LISTS);
    }
    return collector.finish(format);
  }
}
