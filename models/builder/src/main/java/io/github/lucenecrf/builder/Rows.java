package io.github.lucenecrf.builder;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.internal.span.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sentence as `crf convert` writes it: a row for each word, with an IOB2 label last. */
record Rows(List<String[]> rows) {
  static List<Rows> parse(List<String> lines) {
    List<Rows> sentences = new ArrayList<>();
    boolean begins = true;
    for (String line : lines) {
      if (begins && !line.isEmpty()) {
        sentences.add(new Rows(new ArrayList<>()));
      }
      begins = line.isEmpty();
      if (!begins) {
        sentences.get(sentences.size() - 1).rows.add(line.split("\t", -1));
      }
    }
    return sentences;
  }

  static List<String> lines(Stream<Rows> sentences) {
    return sentences
        .flatMap(s -> Stream.concat(s.rows.stream().map(r -> String.join("\t", r)), Stream.of("")))
        .toList();
  }

  Rows copy() {
    return new Rows(new ArrayList<>(rows.stream().map(String[]::clone).toList()));
  }

  String word(int t) {
    return rows.get(t)[0];
  }

  String label(int t) {
    return rows.get(t)[rows.get(t).length - 1];
  }

  List<String> words() {
    return rows.stream().map(row -> row[0]).toList();
  }

  List<String> words(Span span) {
    return words().subList(span.start(), span.end());
  }

  /** What is written before a word, if the second column has the spacing. */
  String spacing(int t) {
    return t == 0 || rows.get(t)[1].equals(String.valueOf(Spacing.NONE)) ? "" : " ";
  }

  /** The words, each after its spacing. */
  String text(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(t -> spacing(t) + word(t))
        .collect(Collectors.joining());
  }

  /** Rows of one character each, as a line of JSON with the text and its spans. */
  String speltOut() {
    ObjectNode record = JsonNodeFactory.instance.objectNode();
    ArrayNode list =
        record.put("text", String.join("", words()).replace('▁', ' ')).putArray("spans");
    spans().forEach(span -> list.addArray().add(span.start()).add(span.end()).add(span.type()));
    return record.toString();
  }

  List<Span> spans() {
    return Span.read(IntStream.range(0, rows.size()).mapToObj(this::label).toList());
  }

  /** Makes the words one span, or part of none if the type is empty. */
  void label(int from, int to, String type) {
    for (int t = from; t < to; t++) {
      rows.get(t)[rows.get(t).length - 1] = type.isEmpty() ? "O" : (t == from ? "B-" : "I-") + type;
    }
  }
}
