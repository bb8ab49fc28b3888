package io.github.lucenecrf.trainer.internal.format;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * JSON objects that hold a text and its spans, as Doccano, Prodigy, spaCy, Rasa, Label Studio and
 * CLUENER write them. Faults are {@link IllegalArgumentException}s.
 */
final class SpanRecords {
  private static final List<String> TEXTS = List.of("text", "data", "content", "sentence");
  private static final List<String> LISTS =
      List.of("spans", "entities", "ents", "label", "labels", "annotations", "annotation");
  private static final List<String> STARTS =
      List.of("start", "start_offset", "startOffset", "start_char", "begin");
  private static final List<String> ENDS = List.of("end", "end_offset", "endOffset", "end_char");
  private static final List<String> TYPES = List.of("label", "type", "entity", "tag", "labels");

  private final Reading reading;
  private final SpanCollector collector;
  private final LabelStudioTasks tasks;
  private final Set<String> keys = new LinkedHashSet<>();
  private Format format = Format.JSONL;
  private boolean hasLists;

  SpanRecords(Reading reading) {
    this.reading = reading;
    collector = new SpanCollector(reading);
    tasks = new LabelStudioTasks(reading);
  }

  /** The value of the first of these keys that an object has. */
  static JsonNode first(JsonNode node, List<String> names) {
    return node.path(names.stream().filter(node::hasNonNull).findFirst().orElse(names.get(0)));
  }

  /** Whether a record has a text, and a list that is one of spans or is empty. */
  static boolean detect(JsonNode record) {
    return first(record, TEXTS).isTextual()
        && LISTS.stream()
            .map(record::path)
            .anyMatch(list -> list.isArray() && !list.path(0).isValueNode());
  }

  void add(JsonNode record, Format dialect, int line) {
    format = dialect == Format.JSONL ? format : dialect;
    if (dialect == Format.LABEL_STUDIO || LabelStudioTasks.isFull(record)) {
      format = Format.LABEL_STUDIO;
      tasks.add(record, line);
    } else if (!first(record, TEXTS).isTextual()) {
      throw new IllegalArgumentException(
          "an object needs a list 'tokens' with 'tags', or a 'text' with 'spans', like the first; this one has "
              + record.properties().stream().map(Map.Entry::getKey).limit(20).toList());
    } else {
      record.fieldNames().forEachRemaining(keys::add);
      hasLists |= record.valueStream().anyMatch(list -> list.path(0).isContainerNode());
      List<SpanCollector.Mark> marks = new ArrayList<>();
      for (String key : LISTS) {
        JsonNode value = record.path(key);
        JsonNode list = value.has("entities") ? value.get("entities") : value;
        // Old Doccano and Argilla have spans under these keys, but others keep notes there.
        if (key.startsWith("annotation") && !(marks.isEmpty() && list.path(0).isContainerNode())) {
          continue;
        }
        if (key.equals("label") && list.isObject()) {
          addByType(list, marks, line);
        } else if (list.isValueNode() && !list.isNull()) {
          throw new IllegalArgumentException("'" + key + "' must be a list of spans");
        } else {
          list.forEach(
              span ->
                  marks.add(mark(span, span.isArray() ? span.path(2) : first(span, TYPES), line)));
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

  static SpanCollector.Mark mark(JsonNode span, JsonNode type, int line) {
    int start = offset(span.isArray() ? span.path(0) : first(span, STARTS), span);
    int end = offset(span.isArray() ? span.path(1) : first(span, ENDS), span);
    return new SpanCollector.Mark(
        start,
        end,
        (type.isArray() ? type.path(0) : type).asText(""),
        span.path("text").textValue(),
        line);
  }

  private static int offset(JsonNode value, JsonNode span) {
    if (!value.asText().matches("-?[0-9]{1,9}(\\.0)?")) {
      throw new IllegalArgumentException(
          span
              + " needs a start and an end, as numbers of characters under one of "
              + STARTS
              + " and one of "
              + ENDS);
    }
    return value.asInt();
  }

  Corpus finish() throws IOException {
    if (!keys.isEmpty() && Collections.disjoint(keys, LISTS)) {
      String advice = "its objects have the keys %s; put each text's spans under one of %s";
      if (reading.reader.use == CorpusReader.Use.LEARN) {
        throw reading.fault(1, advice, keys, LISTS);
      } else if (hasLists && reading.reader.use == CorpusReader.Use.LABELS) {
        reading.note("no spans are read, since " + advice, keys, LISTS);
      }
    }
    return format == Format.LABEL_STUDIO ? tasks.finish() : collector.finish(format);
  }
}
