package io.github.lucenecrf.internal.file;

import io.github.lucenecrf.internal.buffer.ByteReader;
import io.github.lucenecrf.internal.buffer.ByteWriter;
import io.github.lucenecrf.internal.buffer.StringTable;
import io.github.lucenecrf.internal.neural.Embeddings;
import io.github.lucenecrf.internal.neural.Network;
import java.util.List;

/** The bytes of a network. */
final class NetworkSection {
  static final String NAME = "network";

  /** Bounded, so that no sum of products can overflow a float. */
  private static final double MAX_WEIGHT = 1e6;

  private NetworkSection() {}

  static void write(Network network, ByteWriter out) {
    write(network.observations(), out);
    write(network.words(), out);
    out.number(network.hidden());
    for (Network.Direction direction : List.of(network.forward(), network.backward())) {
      for (float[] row : direction.rows()) {
        for (float weight : row) {
          out.weight(weight, Float.BYTES);
        }
      }
    }
  }

  private static void write(Embeddings table, ByteWriter out) {
    out.number(table.size());
    out.texts(table.texts().entries().toList());
    for (float scale : table.scales()) {
      out.weight(scale, Float.BYTES);
    }
    out.bytes(table.values());
  }

  static Network read(ByteReader in, int labels) {
    Embeddings observations = embeddings(in);
    Embeddings words = embeddings(in);
    int hidden = in.number(Network.MAX_HIDDEN);
    if (hidden == 0) {
      throw new IllegalArgumentException("its network has no hidden units");
    }
    int input = observations.size() + words.size();
    return new Network(
        observations,
        words,
        direction(in, input, hidden, labels),
        direction(in, input, hidden, labels));
  }

  private static Embeddings embeddings(ByteReader in) {
    int size = in.number(Embeddings.MAX_SIZE);
    List<String> names = in.texts().toList();
    StringTable texts = new StringTable();
    names.forEach(texts::add);
    if (texts.size() < names.size()) {
      throw new IllegalArgumentException("a text has two embeddings");
    }
    return new Embeddings(
        texts, size, fill(in, new float[texts.size()]), in.bytes((long) texts.size() * size));
  }

  private static Network.Direction direction(ByteReader in, int input, int hidden, int labels) {
    in.require(Float.BYTES * (long) hidden * (4L * (input + hidden + 1) + labels));
    Network.Direction direction = new Network.Direction(input, hidden, labels);
    direction.rows().forEach(row -> fill(in, row));
    return direction;
  }

  private static float[] fill(ByteReader in, float[] row) {
    for (int j = 0; j < row.length; j++) {
      row[j] = (float) in.weight(Float.BYTES);
      if (!(Math.abs(row[j]) < MAX_WEIGHT)) {
        throw new IllegalArgumentException("a weight of its network is " + row[j]);
      }
    }
    return row;
  }
}
