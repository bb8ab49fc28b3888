package io.github.lucenecrf.internal.query;

import io.github.lucenecrf.internal.syntax.Gap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One step of a sequence.
 *
 * @param name empty if it has none
 * @param gap the one before it
 */
public record Clause(String name, Gap gap, List<Alternative> alternatives) {
  Stream<Phrase> phrases() {
    return alternatives.stream().flatMap(alternative -> alternative.phrases().stream());
  }

  public Clause with(List<Alternative> others) {
    return new Clause(name, gap, others);
  }

  @Override
  public String toString() {
    return (gap.max() == 0 ? "" : gap + " ")
        + (name.isEmpty() ? "" : name + ":")
        + (alternatives.size() == 1
            ? alternatives.get(0)
            : alternatives.stream()
                .map(Alternative::toString)
                .collect(Collectors.joining("|", "(", ")")));
  }
}
