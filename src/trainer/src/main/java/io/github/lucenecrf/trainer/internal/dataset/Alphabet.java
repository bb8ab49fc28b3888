package io.github.lucenecrf.trainer.internal.dataset;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.template.TemplateLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers the observations of one kind, states or transitions, in order of first appearance. */
final class Alphabet {
  final StringTable observations = new StringTable();
  final List<TemplateLine> lines = new ArrayList<>(); // [observations]

  int number(Chars observation, TemplateLine line) {
    return register(observations.add(observation), line);
  }

  private int register(int id, TemplateLine line) {
    if (id == lines.size()) {
      lines.add(line);
    }
    return id;
  }

  /** Takes in the observations of a later part of the corpus, and returns their ids here. */
  int[] merge(Alphabet later) {
    TokenColumn texts = later.observations.entries();
    int[] ids = new int[texts.size()];
    Arrays.setAll(
        ids,
        id ->
            register(
                observations.add(texts.chars(), texts.start(id), texts.end(id)),
                later.lines.get(id)));
    return ids;
  }
}
