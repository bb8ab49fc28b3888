package io.github.lucenecrf.internal.file;

import io.github.lucenecrf.internal.buffer.ByteReader;
import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.gate.Gate;
import io.github.lucenecrf.internal.imported.Dialects;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.model.FeatureTable;
import io.github.lucenecrf.internal.model.Features;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.neural.Network;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.template.WordList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the bytes of a model file into a model, checking all of them. */
public final class ModelReader {
  private static final Set<String> SECTIONS =
      Set.of(
          "signature",
          "lists",
          "template",
          "weights",
          "vocabulary",
          "provenance",
          "exact",
          NetworkSection.NAME,
          LemmaSection.NAME,
          GateSection.NAME);

  /** Models of one language carry the same lists, and share them in memory. */
  private static final ContentCache<WordList> LISTS = new ContentCache<>();

  private final Map<String, ByteReader> sections = new LinkedHashMap<>();

  private ModelReader() {}

  /** Reads a model; error messages call the file {@code name}. */
  public static ModelFile read(byte[] file, String name) throws IOException {
    ByteReader body = Envelope.unwrap(file, name);
    ModelReader reader = new ModelReader();
    try {
      while (body.hasMore()) {
        String section = body.text();
        if (!SECTIONS.contains(section)) {
          throw new IOException(
              name
                  + ": the model has a section, '"
                  + section
                  + "', from a newer release. Upgrade lucene-crf.");
        } else if (reader.sections.put(section, body.block()) != null) {
          throw new IllegalArgumentException("the section '" + section + "' is repeated");
        }
      }
      return reader.model(name);
    } catch (IllegalArgumentException e) {
      throw Envelope.damaged(name, String.valueOf(e.getMessage()));
    }
  }

  private ModelFile model(String name) throws IOException {
    ByteReader in = section("signature");
    Signature signature = new Signature(in.text(), in.texts().toList(), in.texts().toList());
    Template template = template(name);
    int labels = signature.labels().size();
    in = section("weights");
    FeatureTable states = table(in, labels, 0);
    FeatureTable transitions = table(in, (labels + 1) * labels, states.size());
    double[] weights = weights(in);
    List<TokenColumn> vocabulary = new ArrayList<>();
    for (int i = 0; i < signature.columns().size(); i++) {
      vocabulary.add(section("vocabulary").texts());
    }
    in = section("provenance");
    Map<String, String> provenance = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      provenance.put(in.text(), in.text());
    }
    Network network =
        sections.containsKey(NetworkSection.NAME)
            ? NetworkSection.read(section(NetworkSection.NAME), labels)
            : null;
    LemmaTables lemmas =
        sections.containsKey(LemmaSection.NAME)
            ? LemmaSection.read(section(LemmaSection.NAME), signature.labels())
            : null;
    if (lemmas != null
        && !(template.columns().contains(1)
            && signature.layer().equals(LemmaTables.LAYER)
            && signature.columns().equals(List.of("word", LemmaTables.INPUT)))) {
      throw new IllegalArgumentException("a lemma model reads a word and a tag");
    }
    Gate gate =
        sections.containsKey(GateSection.NAME)
            ? GateSection.read(section(GateSection.NAME), signature.labels())
            : null;
    if (sections.values().stream().anyMatch(ByteReader::hasMore)) {
      throw new IllegalArgumentException("a section has extra bytes");
    }
    Features features = new Features(labels, states, transitions);
    return new ModelFile(
        new LinearModel(
            signature,
            template,
            features,
            weights,
            vocabulary,
            provenance,
            sections.containsKey("exact")),
        network,
        lemmas,
        gate);
  }

  private ByteReader section(String name) {
    ByteReader section = sections.get(name);
    if (section == null) {
      throw new IllegalArgumentException("the section '" + name + "' is missing");
    }
    return section;
  }

  private Template template(String name) throws IOException {
    ByteReader in = section("template");
    Boundary boundary = ModelWriter.BOUNDARIES.get(in.number(ModelWriter.BOUNDARIES.size() - 1));
    String text = in.text();
    Map<String, WordList> lists =
        sections.containsKey("lists") ? lists(section("lists")) : Map.of();
    try {
      return Dialects.parse(text, boundary, "template", lists);
    } catch (IllegalArgumentException e) {
      throw new IOException(
          name
              + ": this release cannot read the model's "
              + e.getMessage()
              + ". If a newer release wrote it, upgrade lucene-crf.",
          e);
    }
  }

  private static Map<String, WordList> lists(ByteReader in) throws IOException {
    Map<String, WordList> lists = new HashMap<>();
    for (int left = in.count(); left > 0; left--) {
      String name = in.text();
      WordList list = new WordList(in);
      lists.put(name, LISTS.get(known -> Arrays.equals(known.bytes(), list.bytes()), () -> list));
    }
    return lists;
  }

  private static FeatureTable table(ByteReader in, int slotCount, int offset) {
    TokenColumn observations = new TokenColumn();
    int[] first = new int[in.count() + 1];
    IntList slots = new IntList();
    Chars text = new Chars();
    first[0] = offset;
    for (int id = 0; id + 1 < first.length; id++) {
      in.nextText(text, id == 0);
      observations.add(text.array(), 0, text.length());
      int lowest = 0;
      for (int left = in.count(); left > 0; left--) {
        int slot = lowest + in.number(slotCount - 1 - lowest);
        slots.add(slot);
        lowest = slot + 1;
      }
      first[id + 1] = offset + slots.size();
    }
    observations.shrinkTo(0);
    return new FeatureTable(observations, first, slots.toArray());
  }

  private static double[] weights(ByteReader in) {
    int width = in.number(Double.BYTES);
    if (width != Float.BYTES && width != Double.BYTES) {
      throw new IllegalArgumentException("weights cannot be " + width + " bytes wide");
    }
    double[] weights = new double[in.count()];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = in.weight(width);
    }
    return weights;
  }
}
