package io.github.lucenecrf.trainer.internal.foreign;

import io.github.lucenecrf.internal.imported.Dialects;
import io.github.lucenecrf.internal.imported.PatternParser;
import io.github.lucenecrf.internal.model.ModelBuilder;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.Template;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/**
 * Wapiti's models: patterns, labels and observations as counted strings, then the weights that are
 * not zero, by index. Each observation in turn owns one per label if it starts with u or *, then
 * one per pair if with b or *.
 */
final class WapitiReader {
  /** Without patterns, Wapiti takes each column for an observation. */
  private static final String ATTRIBUTES = "U:%attributes[0,0]\nB:%attributes[0,0]\n";

  private final ForeignFile file;

  WapitiReader(ForeignFile file) {
    this.file = file;
  }

  static boolean recognises(ForeignFile file) {
    return file.startsWith("#mdl#");
  }

  ModelBuilder read(ImportOptions options) throws IOException {
    Matcher head =
        file.line(
            "#mdl#(?:([0-2])#)?([0-9]{1,9})",
            "#mdl#, a type from 0 to 2, and the number of weights");
    if ("1".equals(head.group(1))) {
      throw file.fault(
          "this is a MEMM (wapiti train -T memm), which is normalised token by token, and so is no CRF; train it again with -T crf");
    }
    Matcher reader =
        file.line("#rdr#([0-9]{1,9})/[0-9]+(?:/([01]))?", "#rdr# and the number of patterns");
    boolean prefixed = "1".equals(reader.group(2));
    List<String> patterns = strings(Integer.parseInt(reader.group(1)));
    if (prefixed && !patterns.isEmpty()) {
      throw file.fault("it was trained with both --me and patterns, which cannot be imported");
    }
    List<String> labels = table();
    List<String> observations = table();
    // A %m may cut a character in half, so what its lines spell says nothing of the encoding.
    List<String> cutting =
        patterns.stream()
            .filter(p -> p.contains("%m[") || p.contains("%M["))
            .map(p -> p.split("%", -1)[0])
            .toList();
    Charset charset =
        options.charset(
            file.name,
            Stream.of(
                    patterns.stream(),
                    labels.stream(),
                    observations.stream().filter(o -> cutting.stream().noneMatch(o::startsWith)))
                .flatMap(texts -> texts));
    Template template;
    if (patterns.isEmpty()) {
      options
          .notices()
          .accept(
              file.name
                  + " has no patterns, so the model reads each token's observations as attributes (--format crfsuite)");
      template = Template.parse(ATTRIBUTES, Boundary.PAD, "its patterns");
    } else {
      template =
          Dialects.parse(
              PatternParser.ENCODING
                  + charset.name()
                  + "\n"
                  + String.join("\n", ImportOptions.decode(file.name, patterns, charset))
                  + "\n",
              Boundary.WAPITI,
              "its patterns",
              Map.of());
    }
    ModelBuilder model =
        Importer.unnamed(ImportOptions.decode(file.name, labels, charset), template);
    List<String> texts =
        patterns.isEmpty() ? ImportOptions.decode(file.name, observations, charset) : observations;
    readWeights(
        Integer.parseInt(head.group(2)),
        labels.size(),
        texts,
        model,
        (text, pair) ->
            !patterns.isEmpty() ? text : (pair ? "B:" : "U:") + text.substring(prefixed ? 1 : 0));
    return model;
  }

  private void readWeights(
      int count,
      int labels,
      List<String> observations,
      ModelBuilder weights,
      BiFunction<String, Boolean, String> naming)
      throws IOException {
    long[] ends = new long[observations.size()];
    for (int o = 0; o < ends.length; o++) {
      String text = observations.get(o);
      if (text.isEmpty() || "ub*".indexOf(text.charAt(0)) < 0) {
        throw new IOException(
            file.name + ": the observation '" + text + "' starts with none of u, b and *");
      }
      ends[o] =
          (o == 0 ? 0 : ends[o - 1])
              + (text.startsWith("b") ? 0 : labels)
              + (text.startsWith("u") ? 0 : (long) labels * labels);
    }
    for (int left = count; left > 0; left--) {
      String line = file.line();
      int equals = line.indexOf('=');
      long index =
          equals < 1 || equals > 18 || !line.chars().limit(equals).allMatch(Character::isDigit)
              ? Long.MAX_VALUE
              : Long.parseLong(line, 0, equals, 10);
      int found = Arrays.binarySearch(ends, index);
      int o = found < 0 ? -found - 1 : found + 1;
      if (o == ends.length) {
        throw file.fault("expected the index of one of the model's weights, = and a number");
      }
      String text = observations.get(o);
      int pair = (int) (index - (o == 0 ? 0 : ends[o - 1])) - (text.startsWith("b") ? 0 : labels);
      double weight = file.weight(line.substring(equals + 1));
      if (pair < 0) {
        weights.addState(naming.apply(text, false), pair + labels, weight);
      } else {
        weights.addTransition(naming.apply(text, true), pair / labels, pair % labels, weight);
      }
    }
    file.expectEnd();
  }

  private List<String> table() throws IOException {
    return strings(Integer.parseInt(file.line("#qrk#([0-9]{1,9})", "#qrk# and a count").group(1)));
  }

  private List<String> strings(int count) throws IOException {
    List<String> strings = new ArrayList<>();
    while (strings.size() < count) {
      String line = file.line().stripTrailing();
      int colon = line.indexOf(':');
      if (colon < 1
          || !line.endsWith(",")
          || !line.substring(0, colon).equals(String.valueOf(line.length() - colon - 2))) {
        throw file.fault(
            "expected a length, a colon, that many bytes and a comma; the file may have been saved in another encoding");
      }
      strings.add(line.substring(colon + 1, line.length() - 1));
    }
    return strings;
  }
}
