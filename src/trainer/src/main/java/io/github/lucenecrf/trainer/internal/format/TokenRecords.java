package io.github.lucenecrf.trainer.internal.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * JSON objects that hold a list of tokens, and lists of tags. Faults are {@link
 * IllegalArgumentException}s.
 */
final class TokenRecords {
  private static final List<String> WORDS = List.of("tokens", "words");
  private static final List<String> LABELS = List.of("tags", "labels", "ner_tags", "label", "ner");

  private final List<String> keys = new ArrayList<>();
  private final SentenceCollector collector;

  /** The first record sets the columns: its tokens, other lists as long, and the labels last. */
  TokenRecords(JsonNode record, Reading reading, Format format) {
    collector = new SentenceCollector(reading.file, format);
    keys.add(flat(record, WORDS).orElseThrow());
    // One with a null in it is the labels too, and then an error.
    Optional<String> labels =
        flat(record, LABELS)
            .or(
                () ->
                    LABELS.stream()
                        .filter(key -> record.path(key).path(0).isValueNode())
                        .findFirst());
    for (Map.Entry<String, JsonNode> field : record.properties()) {
      if (isFlat(field.getValue())
          && field.getValue().size() == record.get(keys.get(0)).size()
          && !keys.contains(field.getKey())
          && !field.getKey().equals("spans") // WikiANN's list of names may be as long by chance
          && !labels.equals(Optional.of(field.getKey()))) {
        keys.add(field.getKey());
      }
    }
    labels.ifPresent(keys::add);
    if (keys.size() == 1
        && reading.reader.use == CorpusReader.Use.LEARN
        && record.valueStream().anyMatch(list -> list.path(0).isContainerNode())) {
      throw new IllegalArgumentException(
          "spans that count tokens are not read; put a label for each token under one of "
              + LABELS);
    }
  }

  /** A record that has spans too must have a label for each token. */
  static boolean detect(JsonNode record, boolean hasSpans) {
    return flat(record, WORDS).isPresent()
        && !(hasSpans && flat(record, LABELS).filter(key -> !record.get(key).isEmpty()).isEmpty());
  }

  private static Optional<String> flat(JsonNode record, List<String> keys) {
    return keys.stream().filter(key -> isFlat(record.path(key))).findFirst();
  }

  private static boolean isFlat(JsonNode node) {
    return node.isArray()
        && node.valueStream().allMatch(value -> value.isValueNode() && !value.isNull());
  }

  /** A sentence of spaCy v2 has an object for each token. */
  static JsonNode ofSpacy(JsonNode sentence) {
    ObjectNode record = Json.MAPPER.createObjectNode();
    for (JsonNode token : sentence.path("tokens")) {
      record.withArray("tokens").add(token.get("orth"));
      // "-" is a tag that is not known.
      if (!token.path("tag").asText("-").matches("-?")) {
        record.withArray("tag").add(token.get("tag"));
      }
      if (token.has("ner")) {
        record.withArray("ner").add(token.get("ner").asText("-").replaceFirst("^-?$", "?"));
      }
    }
    return record;
  }

  void add(JsonNode record, int line) throws IOException {
    int length = record.path(keys.get(0)).size();
    for (String key : keys) {
      if (!isFlat(record.path(key)) || record.get(key).size() != length) {
        throw new IllegalArgumentException(
            "'"
                + key
                + "' must be a list of "
                + length
                + " values, one for each token, none of them null");
      }
    }
    for (int t = 0; t < length; t++) {
      List<String> row = new ArrayList<>();
      for (String key : keys) {
        row.add(record.get(key).get(t).asText());
      }
      if (row.size() > 1 && row.get(row.size() - 1).isEmpty()) {
        throw new IllegalArgumentException("the label of '" + row.get(0) + "' is empty");
      }
      collector.add(row, line);
    }
    collector.endSentence();
  }

  Corpus finish() throws IOException {
    List<String> names = new ArrayList<>(keys);
    names.set(0, "word");
    return collector.finish(names, -1);
  }
}
