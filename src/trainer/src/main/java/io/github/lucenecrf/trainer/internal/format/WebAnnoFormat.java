package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Passage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * WebAnno TSV 3, as INCEpTION exports it. A row has an id, a token's offsets, the token, and a
 * column for each feature of each layer. One feature is read.
 */
final class WebAnnoFormat {
  private static final Pattern ROW =
      Pattern.compile("[0-9]++-[0-9]++(\\.[0-9]++)?\t([0-9]{1,9})-([0-9]{1,9})\t.*");

  /** One of a cell's stacked values. Those of one span over several tokens share a number. */
  private static final Pattern VALUE = Pattern.compile("((?:\\\\.|[^\\\\|\\[])++)(\\[[0-9]++\\])?");

  /** The layers that tag each token, and those that are no labels to learn. */
  private static final Pattern TOKEN_LAYER =
      Pattern.compile("POS|Lemma|MorphologicalFeatures|Stem|SurfaceForm|SpellingAnomaly");

  private record Feature(String layer, String name, int column) {
    boolean marksSpans() {
      return !TOKEN_LAYER.matcher(layer).matches();
    }

    /** The greatest is read: a named entity's type, or else the user's own. */
    int rank() {
      return name.equals("identifier")
          ? 0
          : layer.equals("NamedEntity") ? 4 : name.equals("coarseValue") ? 1 : 2;
    }
  }

  private final Reading reading;
  private final SentenceCollector collector;
  private final List<Span> words = new ArrayList<>();
  private final Map<String, Span> spans = new LinkedHashMap<>();
  private int firstLine;

  private WebAnnoFormat(Reading reading) {
    this.reading = reading;
    collector = new SentenceCollector(reading.file, Format.WEBANNO);
  }

  static boolean detect(List<String> rows) {
    return !rows.isEmpty() && rows.get(0).startsWith("#FORMAT=WebAnno TSV 3");
  }

  static Corpus read(Reading reading) throws IOException {
    WebAnnoFormat format = new WebAnnoFormat(reading);
    Feature feature = format.choose();
    for (Lines lines = new Lines(reading.file); lines.next(); ) {
      if (lines.line().isEmpty() || lines.line().startsWith("#")) {
        format.endSentence();
      } else {
        format.readRow(lines, feature);
      }
    }
    format.endSentence();
    String asked = reading.reader.label;
    return format.collector.finish(List.of("word", asked != null ? asked : "label"), -1);
  }

  /** A document in which nothing is marked has no layers. */
  private @Nullable Feature choose() {
    List<Feature> features = new ArrayList<>();
    for (String line :
        reading.file.text().lines().takeWhile(l -> !l.startsWith("#Text=")).toList()) {
      List<String> parts = Lines.split(Lines.clean(line), '|');
      String layer = parts.get(0).replaceFirst(".*[.=]", "");
      for (int i = Math.min(1, parts.size() - 1);
          line.startsWith("#T_SP=") && i < parts.size();
          i++) {
        features.add(new Feature(layer, i == 0 ? "" : parts.get(i), 3 + features.size()));
      }
    }
    String asked = reading.reader.label;
    List<String> names = features.stream().map(f -> f.layer + "." + f.name).toList();
    // In a folder, a document with no spans must not be read for its parts of speech.
    Optional<Feature> chosen =
        features.stream()
            .filter(
                f ->
                    asked == null
                        ? f.marksSpans()
                        : List.of(f.layer, f.name, f.layer + "." + f.name).contains(asked))
            .max(Comparator.comparing(Feature::rank).thenComparing(this::hasValues));
    if (chosen.isEmpty() && asked != null && !features.isEmpty()) {
      reading.note("--label %s is none of its features %s, so it has no spans", asked, names);
    } else if (features.stream().filter(feature -> feature.rank() > 0).count()
        > (chosen.isEmpty() ? 0 : 1)) {
      reading.note(
          "of %s, %s is read; --label names another",
          names, chosen.map(f -> names.get(f.column - 3)).orElse("none"));
    }
    return chosen.orElse(null);
  }

  private boolean hasValues(Feature feature) {
    return reading
        .file
        .text()
        .lines()
        .filter(ROW.asMatchPredicate())
        .map(row -> Lines.split(row, '\t'))
        .anyMatch(
            row ->
                row.size() > feature.column
                    && !row.get(feature.column).matches("[_*].*|true.*|false.*"));
  }

  private void readRow(Lines lines, @Nullable Feature feature) throws IOException {
    Matcher row = ROW.matcher(lines.line());
    List<String> cells = Lines.split(lines.line(), '\t');
    if (!row.matches() || (feature != null && cells.size() <= feature.column)) {
      throw lines.fault(
          "a WebAnno row has an id such as 1-1, offsets such as 0-3, the token and a cell for each feature, with tabs between them");
    }
    Span place =
        new Span(
            Integer.parseInt(row.group(2)), Integer.parseInt(row.group(3)), unescape(cells.get(2)));
    String cell = feature == null ? "_" : cells.get(feature.column);
    boolean isToken = row.group(1) == null; // and not a part of one
    if (feature != null && !feature.marksSpans()) {
      if (isToken) {
        collector.add(
            List.of(place.type(), cell.equals("*") ? "_" : unescape(cell)), lines.number());
      }
      return;
    } else if (isToken) {
      firstLine = words.isEmpty() ? lines.number() : firstLine;
      words.add(place);
    }
    for (Matcher value = VALUE.matcher(cell);
        feature != null && !cell.equals("_") && value.find(); ) {
      String type = value.group(1).equals("*") ? feature.layer : unescape(value.group(1));
      spans.merge(
          Objects.requireNonNullElse(value.group(2), cells.get(0) + type),
          new Span(place.start(), place.end(), type),
          (a, b) -> new Span(Math.min(a.start(), b.start()), Math.max(a.end(), b.end()), type));
    }
  }

  private static String unescape(String text) {
    return text.replaceAll("\\\\([\\\\\\[\\]|_;*-])", "$1");
  }

  private void endSentence() throws IOException {
    List<Span> apart = reading.apart(List.copyOf(spans.values()), firstLine);
    for (Span span : apart) {
      if (words.stream().noneMatch(word -> word.start() == span.start())
          || words.stream().noneMatch(word -> word.end() == span.end())) {
        reading.count(
            "spans with a part of a token, which take those that they have most of", firstLine);
      }
    }
    collector.addSentence(new Passage("", apart, firstLine), words);
    words.clear();
    spans.clear();
  }
}
