package io.github.lucenecrf.trainer.internal.network;

import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.model.Firings;
import io.github.lucenecrf.internal.neural.Embeddings;
import io.github.lucenecrf.internal.neural.Network;
import io.github.lucenecrf.internal.template.View;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Example;
import io.github.lucenecrf.trainer.internal.format.WordVectors;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a network reads in a corpus: which observations have embeddings, and which words pretrained
 * vectors.
 */
final class NetworkInputs {
  static final int NONE = -1;

  /** A rarer observation has no embedding, so the network also learns to do without one. */
  private static final int MIN_COUNT = 3;

  /** In a large corpus the bar rises, or the embeddings would outgrow all else. */
  private static final int TOKENS_PER_COUNT = 100_000;

  /** Pretrained vectors are scaled to this root mean square. */
  private static final double VECTOR_SPREAD = 0.5;

  final StringTable observations = new StringTable();
  final int[] rowOf; // [state observations]: its embedding, or NONE
  final Embeddings words;

  NetworkInputs(Dataset data, @Nullable WordVectors vectors) {
    rowOf = new int[data.features.states().observations().size()];
    for (Example example : data.examples) {
      Firings seen = example.observations.states();
      for (int f = 0; f < seen.start(seen.length()); f++) {
        rowOf[seen.id(f)]++;
      }
    }
    long least = data.tokens() < 1000 ? 1 : Math.max(MIN_COUNT, data.tokens() / TOKENS_PER_COUNT);
    for (int o = 0; o < rowOf.length; o++) {
      rowOf[o] =
          rowOf[o] >= least && Network.embeds(data.lines.get(o))
              ? observations.add(data.features.states().observations().get(o))
              : NONE;
    }
    if (observations.size() == 0 && vectors == null) {
      throw new IllegalArgumentException(
          "the network has nothing to read; give the template a line whose macros all look at row 0");
    }
    words = vectors == null ? Embeddings.of(new StringTable(), 0, new float[0][]) : table(vectors);
  }

  /** Of words that are spelt alike after folding, the first is kept: it is the commonest. */
  private static Embeddings table(WordVectors vectors) {
    double squares = 0;
    for (float value : vectors.values()) {
      squares += (double) value * value;
    }
    double scale = squares == 0 ? 1 : VECTOR_SPREAD / Math.sqrt(squares / vectors.values().length);
    StringTable texts = new StringTable();
    List<float[]> rows = new ArrayList<>();
    for (int w = 0; w < vectors.words().size(); w++) {
      if (texts.add(View.KEY.of(vectors.words().get(w))) == rows.size()) {
        float[] row = new float[vectors.size()];
        for (int j = 0; j < row.length; j++) {
          row[j] = (float) (scale * vectors.values()[w * row.length + j]);
        }
        rows.add(row);
      }
    }
    return Embeddings.of(texts, vectors.size(), rows.toArray(float[][]::new));
  }

  int[] wordIds(List<String> sentence) {
    return sentence.stream().mapToInt(word -> words.texts().find(View.KEY.of(word))).toArray();
  }
}
