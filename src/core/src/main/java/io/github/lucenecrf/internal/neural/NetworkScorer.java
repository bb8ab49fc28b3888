package io.github.lucenecrf.internal.neural;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.model.Firings;
import io.github.lucenecrf.internal.model.Observer;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.View;
import java.util.Arrays;
import java.util.List;

/** One thread's run of a network over sentences. */
public final class NetworkScorer {
  private final Network network;
  private final Observer observer;
  private final Chars word = new Chars();
  private final LstmStep start;
  private final LstmStep[] steps = new LstmStep[2];
  private final float[] input;
  private final float[] scores; // [labels]

  public NetworkScorer(Network network, Template template) {
    this.network = network;
    Template embedded =
        new Template(
            template.text(),
            template.boundary(),
            template.states().stream().filter(Network::embeds).toList(),
            List.of(),
            template.lists(),
            template.width(),
            template.derived());
    observer =
        new Observer(
            embedded,
            (text, line) -> network.observations().texts().find(text),
            (text, line) -> StringTable.ABSENT);
    start = new LstmStep(network.input(), network.hidden());
    Arrays.setAll(steps, i -> new LstmStep(network.input(), network.hidden()));
    input = new float[network.input()];
    scores = new float[network.forward().output[0].length];
  }

  /** Adds the network's scores to the lattice's states. */
  public void addScores(TokenColumn[] columns, Lattice lattice) {
    Firings seen = observer.observe(columns).states();
    run(network.forward(), 0, 1, seen, columns[0], lattice);
    run(network.backward(), seen.length() - 1, -1, seen, columns[0], lattice);
    word.truncate(0);
    word.shrinkTo(1024);
  }

  private void run(
      Network.Direction direction,
      int first,
      int stride,
      Firings seen,
      TokenColumn words,
      Lattice lattice) {
    for (int i = 0, t = first; i < seen.length(); i++, t += stride) {
      Arrays.fill(input, 0);
      for (int f = seen.start(t); f < seen.end(t); f++) {
        network.observations().addTo(seen.id(f), input, 0);
      }
      word.truncate(0);
      View.KEY.append(words.chars(), words.start(t), words.end(t), word);
      network
          .words()
          .addTo(network.words().texts().find(word), input, network.observations().size());
      steps[i % 2].run(direction.gates, input, i == 0 ? start : steps[(i - 1) % 2]);
      Arrays.fill(scores, 0);
      Kernel.addRows(steps[i % 2].hidden, direction.output, network.hidden(), scores);
      for (int label = 0; label < scores.length; label++) {
        lattice.states()[t * scores.length + label] += scores[label];
      }
    }
  }
}
