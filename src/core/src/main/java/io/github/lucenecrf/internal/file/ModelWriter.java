package io.github.lucenecrf.internal.file;

import io.github.lucenecrf.internal.buffer.ByteWriter;
import io.github.lucenecrf.internal.gate.Gate;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.neural.Network;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.WordList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Turns a model into the bytes of its file. The same model always gives the same bytes. */
public final class ModelWriter {
  /** By their numbers in a file. */
  static final List<Boundary> BOUNDARIES = List.of(Boundary.PAD, Boundary.SKIP, Boundary.WAPITI);

  private ModelWriter() {}

  public static byte[] write(LinearModel model) {
    return write(new ModelFile(model, null, null, null));
  }

  public static byte[] write(ModelFile file) {
    LinearModel model = file.linear();
    Network network = file.network();
    ByteWriter body = new ByteWriter();
    section(body, "signature", out -> signature(model.signature(), out));
    if (!model.template().lists().isEmpty()) {
      section(body, "lists", out -> lists(model.template().lists(), out));
    }
    section(body, "template", out -> template(model.template(), out));
    section(body, "weights", out -> weights(model, out));
    section(
        body,
        "vocabulary",
        out -> model.vocabulary().forEach(column -> out.texts(column.toList())));
    section(body, "provenance", out -> provenance(model.provenance(), out));
    if (model.isExact()) {
      section(body, "exact", out -> {});
    }
    if (network != null) {
      section(body, NetworkSection.NAME, out -> NetworkSection.write(network, out));
    }
    LemmaTables lemmas = file.lemmas();
    if (lemmas != null) {
      section(body, LemmaSection.NAME, out -> LemmaSection.write(lemmas, out));
    }
    Gate gate = file.gate();
    if (gate != null) {
      section(body, GateSection.NAME, out -> GateSection.write(gate, out));
    }
    return Envelope.wrap(body.toArray());
  }

  private static void section(ByteWriter body, String name, Consumer<ByteWriter> content) {
    ByteWriter section = new ByteWriter();
    content.accept(section);
    body.text(name);
    body.block(section);
  }

  private static void signature(Signature signature, ByteWriter out) {
    out.text(signature.layer());
    out.texts(signature.labels());
    out.texts(signature.columns());
  }

  private static void template(Template template, ByteWriter out) {
    out.number(BOUNDARIES.indexOf(template.boundary()));
    out.text(template.text());
  }

  private static void weights(LinearModel model, ByteWriter out) {
    double[] weights = model.weights();
    int width = Arrays.stream(weights).allMatch(w -> (float) w == w) ? Float.BYTES : Double.BYTES;
    table(model.features().states(), out);
    table(model.features().transitions(), out);
    out.number(width);
    out.number(weights.length);
    for (double weight : weights) {
      out.weight(weight, width);
    }
  }

  private static void table(FeatureTable table, ByteWriter out) {
    out.number(table.observations().size());
    String previous = "";
    for (int id = 0; id < table.observations().size(); id++) {
      String observation = table.observations().get(id);
      out.nextText(previous, observation);
      out.number(table.end(id) - table.first(id));
      int lowest = 0;
      for (int k = table.first(id); k < table.end(id); k++) {
        out.number(table.slot(k) - lowest);
        lowest = table.slot(k) + 1;
      }
      previous = observation;
    }
  }

  private static void lists(Map<String, WordList> lists, ByteWriter out) {
    out.number(lists.size());
    lists.forEach(
        (name, list) -> {
          out.text(name);
          out.bytes(list.bytes());
        });
  }

  private static void provenance(Map<String, String> provenance, ByteWriter out) {
    out.number(provenance.size());
    provenance.forEach(
        (key, value) -> {
          out.text(key);
          out.text(value);
        });
  }
}
