package io.github.lucenecrf.trainer.internal.foreign;

import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.model.ModelBuilder;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * CRF++'s models. Both forms hold labels, templates, observations with the index of their first
 * weight, and the weights: one per label for a U observation, one per pair for a B.
 */
final class CrfppReader {
  private static final int VERSION = 100;

  private final ForeignFile file;
  private double costFactor;
  private List<String> labels = List.of();
  private List<String> templates = List.of();
  private final List<String> observations = new ArrayList<>();
  private final IntList firstWeights = new IntList(); // [observations]
  private double[] weights = new double[0];

  private CrfppReader(ForeignFile file) {
    this.file = file;
  }

  static boolean recognises(ForeignFile file) {
    return file.startsWith("version:") || file.startsWith("d\0\0\0");
  }

  static ModelBuilder read(ForeignFile file, ImportOptions options) throws IOException {
    CrfppReader reader = new CrfppReader(file);
    if (file.startsWith("version:")) {
      reader.readText();
    } else {
      reader.readBinary();
    }
    return reader.convert(options);
  }

  private void readText() throws IOException {
    file.line(
        "version:\\s*" + VERSION, "version " + VERSION + ", the only one that can be imported");
    costFactor =
        file.weight(file.line("cost-factor:\\s*(\\S+)", "cost-factor: and a number").group(1));
    int count =
        Integer.parseInt(
            file.line("maxid:\\s*([0-9]{1,9})", "maxid: and the number of weights").group(1));
    file.line("xsize:\\s*[0-9]+", "xsize: and the number of columns");
    file.line("", "an empty line");
    labels = block().stream().map(String::trim).toList();
    templates = block();
    for (String line = file.line(); !line.isEmpty(); line = file.line()) {
      int space = line.indexOf(' ');
      if (space < 1 || space > 9 || !line.chars().limit(space).allMatch(Character::isDigit)) {
        throw file.fault("expected an index, a space and an observation");
      }
      firstWeights.add(Integer.parseInt(line, 0, space, 10));
      observations.add(line.substring(space + 1));
    }
    if (count > file.remaining() / 2) {
      throw file.fault("the file is too short for " + count + " weights; it may be truncated");
    }
    weights = new double[count];
    for (int k = 0; k < count; k++) {
      weights[k] = file.weight(file.line());
    }
    file.expectEnd();
  }

  private List<String> block() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String line = file.line(); !line.isEmpty(); line = file.line()) {
      lines.add(line);
    }
    return lines;
  }

  private void readBinary() throws IOException {
    file.skip(8); // the version, and a type that decoding does not depend on
    costFactor = file.real();
    long count = file.unsigned();
    file.skip(4); // the number of columns
    long trieBytes = file.unsigned();
    labels = strings();
    templates = strings();
    int trie = file.skip(trieBytes);
    int first = file.skip(count * Float.BYTES);
    if (file.remaining() > 0) {
      throw file.fault("there is more than the header counts");
    }
    DoubleArray.forEach(
        file,
        trie,
        (int) trieBytes,
        (observation, index) -> {
          observations.add(observation);
          firstWeights.add(index);
        });
    weights = new double[(int) count];
    Arrays.setAll(weights, k -> Float.intBitsToFloat(file.intAt(first + k * Float.BYTES)));
  }

  private List<String> strings() throws IOException {
    return Stream.of(file.text(file.unsigned()).split("\r*+\0", -1))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private ModelBuilder convert(ImportOptions options) throws IOException {
    double factor = Objects.requireNonNullElse(options.costFactor(), costFactor);
    if (!(factor > 0)) {
      throw file.invalid("the cost factor must be above 0, not " + factor);
    }
    for (String line : templates) {
      if (!line.matches("[UB][^\r\n]*")
          || line.replaceAll("%x\\[-?[0-9]+,[0-9]+]", "").contains("%")) {
        throw file.invalid("'" + line + "' is not a CRF++ template");
      }
    }
    Charset charset =
        options.charset(
            file.name, Stream.of(labels, templates, observations).flatMap(List::stream));
    List<String> lines = ImportOptions.decode(file.name, templates, charset);
    ModelBuilder model =
        Importer.unnamed(
            ImportOptions.decode(file.name, labels, charset),
            Template.parse(String.join("\n", lines) + "\n", Boundary.PAD, "its template"));
    List<String> texts = ImportOptions.decode(file.name, observations, charset);
    List<String> padded = lines.stream().filter(line -> !line.equals(line.strip())).toList();
    long used = 0;
    for (int o = 0; o < texts.size(); o++) {
      String text = withoutPadding(texts.get(o), padded);
      boolean pair = text.startsWith("B");
      int size = pair ? labels.size() * labels.size() : labels.size();
      used += size;
      if ((!pair && !text.startsWith("U"))
          || used > weights.length
          || firstWeights.get(o) > weights.length - size) {
        throw file.invalid(
            "the observation '"
                + text
                + "' does not fit the model's "
                + weights.length
                + " weights");
      }
      for (int slot = 0; slot < size; slot++) {
        double weight = factor * weights[firstWeights.get(o) + slot];
        if (pair) {
          model.addTransition(text, slot / labels.size(), slot % labels.size(), weight);
        } else {
          model.addState(text, slot, weight);
        }
      }
    }
    if (used < weights.length) {
      throw file.invalid(
          "its observations account for "
              + used
              + " of its "
              + weights.length
              + " weights, so some are lost");
    }
    return model;
  }

  /**
   * CRF++ keeps the blanks and carriage return at a template line's end in its observations; our
   * templates drop them.
   */
  private static String withoutPadding(String observation, List<String> paddedLines) {
    String text =
        observation.endsWith("\r")
            ? observation.substring(0, observation.length() - 1)
            : observation;
    for (String line : paddedLines) {
      String padding = line.substring(line.strip().length());
      if (text.endsWith(padding) && text.startsWith(line.split("%", -1)[0])) {
        return text.substring(0, text.length() - padding.length());
      }
    }
    return text;
  }
}
