package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lists the values of each column whose scores the fast path should keep. */
final class Vocabulary {

  private Vocabulary() {}

  /** The words come from {@code texts} if there are any, and all else from the training data. */
  static List<TokenColumn> of(Task task, List<Corpus> texts, int size) {
    List<TokenColumn> vocabulary = new ArrayList<>();
    for (int column = 0; column < task.signature().columns().size(); column++) {
      boolean read = task.template().isBinary() && task.template().columns().contains(column);
      Stream<Sentence> sentences =
          column == 0 && !texts.isEmpty()
              ? texts.stream().flatMap(text -> text.sentences().stream())
              : (task.borrowed() == null ? task.all() : task.sentences())
                  .stream().map(Labelled::sentence);
      vocabulary.add(TokenColumn.of(read ? commonest(task, sentences, column, size) : List.of()));
    }
    return vocabulary;
  }

  private static List<String> commonest(
      Task task, Stream<Sentence> sentences, int column, int size) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    sentences.forEach(s -> s.column(column).forEach(value -> counts.merge(value, 1, Integer::sum)));
    TokenColumn inherited =
        task.initial() == null ? new TokenColumn() : task.initial().vocabulary().get(column);
    return Stream.concat(
            inherited.toList().stream(),
            counts.entrySet().stream()
                .filter(entry -> entry.getValue() > 1)
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey))
        .distinct()
        .limit(size)
        .toList();
  }
}
