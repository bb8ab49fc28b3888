package io.github.lucenecrf.trainer.internal.borrow;

import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lattice.Viterbi;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.Observer;
import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A model to borrow from.
 *
 * @param ids for each line of its template that is borrowed, its id in the new template
 */
record Donor(LinearModel model, Map<String, String> ids) {
  static final String SPACE = String.valueOf(Spacing.SPACE);

  int labels() {
    return model.features().labels();
  }

  /** A state observation as the new template spells it; null if its line is not borrowed. */
  @Nullable String rename(String observation) {
    String id = idOf(observation);
    return ids.containsKey(id) ? ids.get(id) + observation.substring(id.length()) : null;
  }

  /** What a line, and each of its observations, has before the first colon. */
  static String idOf(String text) {
    int colon = text.indexOf(':');
    return colon < 0 ? text : text.substring(0, colon);
  }

  /** Scores sentences by the borrowed lines alone, and without transitions. For one thread. */
  Function<Sentence, Lattice> scorer() {
    Observer observer =
        new Observer(
            model.template(),
            (text, line) ->
                ids.containsKey(idOf(line.literals().get(0)))
                    ? model.features().states().observations().find(text)
                    : StringTable.ABSENT,
            (text, line) -> StringTable.ABSENT);
    return sentence -> score(observer, sentence);
  }

  /** Labels sentences as the whole model does. For one thread. */
  Function<Sentence, int[]> tagger() {
    Observer observer = model.newObserver();
    Viterbi viterbi = new Viterbi();
    return sentence -> {
      int[] path = new int[sentence.length()];
      viterbi.decode(score(observer, sentence), path);
      return path;
    };
  }

  private Lattice score(Observer observer, Sentence sentence) {
    TokenColumn[] columns = new TokenColumn[model.signature().columns().size()];
    Arrays.setAll(
        columns,
        c ->
            TokenColumn.of(
                c == 0 ? sentence.column(0) : Collections.nCopies(sentence.length(), SPACE)));
    Lattice lattice = new Lattice(labels());
    model.features().score(observer.observe(columns), model.weights(), lattice);
    return lattice;
  }
}
