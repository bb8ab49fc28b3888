package io.github.lucenecrf.internal.file;

import io.github.lucenecrf.internal.buffer.ByteReader;
import io.github.lucenecrf.internal.buffer.ByteWriter;
import io.github.lucenecrf.internal.gate.Gate;
import io.github.lucenecrf.internal.gate.Look;
import io.github.lucenecrf.internal.template.WordList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The bytes of a gate. */
final class GateSection {
  static final String NAME = "gate";

  private GateSection() {}

  static void write(Gate gate, ByteWriter out) {
    out.bytes(gate.words.bytes());
    gate.byLook.values().forEach(out::number);
  }

  static Gate read(ByteReader in, List<String> labels) {
    if (!labels.contains(Gate.OUTSIDE)) {
      throw new IllegalArgumentException("it has a gate, but no label " + Gate.OUTSIDE);
    }
    WordList words = new WordList(in);
    Map<Look, Integer> byLook = new EnumMap<>(Look.class);
    for (Look look : Look.values()) {
      byLook.put(look, in.number(Gate.IN_BOTH));
    }
    return new Gate(words, byLook);
  }
}
