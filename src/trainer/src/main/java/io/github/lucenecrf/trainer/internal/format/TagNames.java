package io.github.lucenecrf.trainer.internal.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Gives numbered tags their names: the user's, or those that Hugging Face saves beside a dataset.
 */
final class TagNames {
  /** pandas writes 1.0 for 1 in a column that has an empty cell. */
  private static final Predicate<String> NUMBER =
      Pattern.compile("-?[0-9]{1,9}(\\.0)?").asMatchPredicate();

  private TagNames() {}

  /** Nearly all are; the rest are then slips. */
  static boolean areNumbers(Corpus corpus, int column) {
    Map<Boolean, Integer> tokens = new HashMap<>();
    corpus.counts(column).forEach((tag, n) -> tokens.merge(NUMBER.test(tag), n, Integer::sum));
    return tokens.getOrDefault(true, 0) > 9L * tokens.getOrDefault(false, 0);
  }

  /** Names each numbered column that has names. The user's are for the column {@code label}. */
  static Corpus apply(Corpus corpus, int label, Reading reading) throws IOException {
    Corpus named = corpus;
    for (int column = 1; column < corpus.width(); column++) {
      boolean given = column == label && !reading.reader.tagNames.isEmpty();
      if ((given || column < corpus.names().size()) && areNumbers(corpus, column)) {
        List<String> names =
            given ? reading.reader.tagNames : saved(corpus.names().get(column), reading);
        named = names.isEmpty() ? named : rename(named, column, names);
      }
    }
    return named;
  }

  /** The type of a span, which old Doccano gives as a number. */
  static String ofSpan(SpanCollector.Mark mark, Reading reading) throws IOException {
    List<String> names = reading.reader.tagNames;
    return names.isEmpty() || !NUMBER.test(mark.type())
        ? mark.type()
        : name(mark.type(), names, message -> reading.file.fault(mark.line(), message));
  }

  private static String name(String value, List<String> names, Function<String, IOException> fault)
      throws IOException {
    int number = NUMBER.test(value) ? (int) Double.parseDouble(value) : -1;
    if (number < 0 || number >= names.size() || names.get(number).isBlank()) {
      throw fault.apply(
          "the tag " + value + " has no name; the names are for 0 to " + (names.size() - 1));
    }
    return names.get(number).strip();
  }

  private static List<String> saved(String key, Reading reading) throws IOException {
    Optional<Path> path =
        reading.beside("dataset_info.json").or(() -> reading.beside("dataset_infos.json"));
    if (path.isEmpty()) {
      return List.of();
    }
    TextFile info = TextFile.read(path.get(), null, reading.reader.notices);
    try {
      // One file may describe several configurations, which need not agree.
      List<JsonNode> lists =
          Json.MAPPER.readTree(info.text()).findValues("features").stream()
              .map(features -> features.path(key).findPath("names"))
              .filter(JsonNode::isArray)
              .distinct()
              .toList();
      if (lists.size() != 1) {
        return List.of();
      }
      reading.note("the numbers in '%s' take their names from %s", key, path.get());
      return lists.get(0).valueStream().map(JsonNode::asText).toList();
    } catch (JsonProcessingException e) {
      throw Json.fault(info, 1, e);
    }
  }

  private static Corpus rename(Corpus corpus, int column, List<String> names) throws IOException {
    List<Sentence> sentences = new ArrayList<>();
    for (Sentence sentence : corpus.sentences()) {
      List<String> labels = new ArrayList<>();
      for (String value : sentence.column(column)) {
        labels.add(name(value, names, message -> sentence.fault(labels.size(), "%s", message)));
      }
      sentences.add(sentence.withColumn(column, labels));
    }
    return corpus.with(corpus.names(), corpus.defaultLabel(), sentences);
  }
}
