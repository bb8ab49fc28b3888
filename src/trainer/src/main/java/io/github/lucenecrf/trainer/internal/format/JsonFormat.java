package io.github.lucenecrf.trainer.internal.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Passage;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * JSON Lines, or one JSON array, of objects. An object has a list of tokens with lists of tags, or
 * a text with character spans (see {@link SpanRecord}).
 */
final class JsonFormat {
  private static final Pattern START = Pattern.compile("\\s*+(\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:");
  private static final List<String> WORDS = List.of("tokens", "words");
  private static final List<String> LABELS = List.of("tags", "labels", "ner_tags", "label", "ner");

  private static final List<String> TEXT = List.of("text");

  private JsonFormat() {}

  /** A comment or a fence before the first object is then an error, and no line of words. */
  static boolean detect(String text) {
    return START.matcher(text).lookingAt()
        || text.lines()
            .limit(3)
            .anyMatch(line -> START.matcher(line).lookingAt() && line.strip().endsWith("}"));
  }

  static Corpus read(TextFile file, CorpusReader reader) throws IOException {
    SentenceCollector collector = new SentenceCollector(file, Format.JSONL);
    List<Passage> passages = new ArrayList<>();
    List<String> keys = List.of();
    int line = 1;
    try (JsonParser parser = new ObjectMapper().createParser(file.text())) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        line = parser.currentTokenLocation().getLineNr();
        if (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
          continue;
        }
        JsonNode record = parser.readValueAsTree();
        if (!record.path("answer").asText("accept").equals("accept")) {
          reader.notices.accept(
              file.name() + ":" + line + ": left out, since its answer is not 'accept'");
          continue;
        }
        keys = keys.isEmpty() ? keys(record) : keys;
        if (keys.equals(TEXT)) {
          passages.add(passage(record, line));
        } else {
          add(record, keys, collector, line);
        }
      }
    } catch (JsonProcessingException e) {
      throw file.fault(
          e.getLocation() == null ? line : e.getLocation().getLineNr(),
          "this is not valid JSON: " + e.getOriginalMessage().replaceAll(" \\(start marker.*", ""));
    } catch (IllegalArgumentException e) {
      throw file.fault(line, String.valueOf(e.getMessage()));
    }
    if (keys.equals(TEXT)) {
      return reader.cut(file, passages, List.of("word", "label"));
    }
    List<String> names = new ArrayList<>(keys);
    if (!names.isEmpty()) {
      names.set(0, "word");
    }
    return collector.finish(names, -1);
  }

  /** The first record sets the columns: its tokens, other lists as long, and the labels last. */
  private static List<String> keys(JsonNode record) {
    Optional<String> words = WORDS.stream().filter(key -> isFlat(record.path(key))).findFirst();
    if (words.isEmpty()) {
      return TEXT;
    }
    Optional<String> labels = LABELS.stream().filter(key -> isFlat(record.path(key))).findFirst();
    List<String> keys = new ArrayList<>(List.of(words.get()));
    for (Map.Entry<String, JsonNode> field : record.properties()) {
      if (isFlat(field.getValue())
          && field.getValue().size() == record.get(words.get()).size()
          && !keys.contains(field.getKey())
          && !labels.equals(Optional.of(field.getKey()))) {
        keys.add(field.getKey());
      }
    }
    labels.ifPresent(keys::add);
    return keys;
  }

  private static Passage passage(JsonNode record, int line) {
    if (!record.path("text").isTextual()) {
      throw new IllegalArgumentException(
          "an object needs a list 'tokens' with 'tags', or a 'text' with 'spans', like the first");
    }
    return SpanRecord.read(record, line);
  }

  private static void add(JsonNode record, List<String> keys, SentenceCollector collector, int line)
      throws IOException {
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

  private static boolean isFlat(JsonNode node) {
    return node.isArray()
        && node.valueStream().allMatch(value -> value.isValueNode() && !value.isNull());
  }

  static void write(Corpus corpus, Appendable out) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    for (Sentence sentence : corpus.sentences()) {
      Map<String, List<String>> record = new LinkedHashMap<>();
      for (int c = 0; c < sentence.width(); c++) {
        record.put(
            c == 0 ? "tokens" : c == corpus.defaultLabel() ? "tags" : corpus.names().get(c),
            sentence.column(c));
      }
      out.append(mapper.writeValueAsString(record)).append('\n');
    }
  }
}
