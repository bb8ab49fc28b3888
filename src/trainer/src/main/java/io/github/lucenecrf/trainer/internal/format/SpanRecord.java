package io.github.lucenecrf.trainer.internal.format;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.trainer.internal.corpus.Passage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A text with labelled character spans, as Doccano and Prodigy export it. Offsets count code
 * points. Faults are {@link IllegalArgumentException}s.
 */
final class SpanRecord {
  private static final List<String> SPAN_LISTS = List.of("spans", "entities", "label", "labels");
  private final String text;
  private final int[] charAt; // [code points + 1]

  private SpanRecord(String text) {
    this.text = text;
    charAt = new int[text.codePointCount(0, text.length()) + 1];
    for (int i = 1; i < charAt.length; i++) {
      charAt[i] = text.offsetByCodePoints(charAt[i - 1], 1);
    }
  }

  static Passage read(JsonNode record, int line) {
    SpanRecord reader = new SpanRecord(record.get("text").asText());
    List<Span> spans = new ArrayList<>();
    for (String list : SPAN_LISTS) {
      if (record.path(list).isValueNode() && !record.path(list).isNull()) {
        throw new IllegalArgumentException("'" + list + "' must be a list of spans");
      }
      record.path(list).forEach(node -> spans.add(reader.span(node)));
    }
    spans.sort(Comparator.comparingInt(Span::start));
    List<Span> distinct = spans.stream().distinct().toList();
    for (int i = 1; i < distinct.size(); i++) {
      if (distinct.get(i).start() < distinct.get(i - 1).end()) {
        throw new IllegalArgumentException(
            "the spans '"
                + reader.covered(distinct.get(i - 1))
                + "' and '"
                + reader.covered(distinct.get(i))
                + "' overlap, and a token can have one label only");
      }
    }
    return new Passage(reader.text, distinct, line);
  }

  private Span span(JsonNode node) {
    JsonNode type =
        node.isArray() ? node.path(2) : node.has("label") ? node.get("label") : node.path("type");
    Span range = range(node);
    if (!type.isValueNode()
        || type.isNull()
        || type.asText().isBlank()
        || text.substring(range.start(), range.end()).isBlank()) {
      throw new IllegalArgumentException("the span " + node + " needs a label and some text");
    }
    // Annotators often select a space too.
    int start = range.end() - covered(range).stripLeading().length();
    return new Span(start, start + covered(range).strip().length(), type.asText());
  }

  private Span range(JsonNode node) {
    JsonNode start =
        node.isArray()
            ? node.path(0)
            : node.has("start") ? node.get("start") : node.path("start_offset");
    JsonNode end =
        node.isArray() ? node.path(1) : node.has("end") ? node.get("end") : node.path("end_offset");
    if (!Stream.of(start, end)
            .allMatch(offset -> offset.canConvertToExactIntegral() && offset.canConvertToInt())
        || start.asInt() < 0
        || start.asInt() > end.asInt()
        || end.asInt() >= charAt.length) {
      throw new IllegalArgumentException(
          node
              + " needs a start and an end within the text's "
              + (charAt.length - 1)
              + " characters");
    }
    return new Span(charAt[start.asInt()], charAt[end.asInt()], "");
  }

  private String covered(Span span) {
    return text.substring(span.start(), span.end());
  }
}
