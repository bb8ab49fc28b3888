package io.github.lucenecrf.builder;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.internal.span.SpanTag;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Corpora with habits of their own, as columns of words and the labels PER, ORG, LOC and ?. */
final class EntityCorpora {
  private static final Map<String, String> FEW_NERD =
      Map.of("person", "PER", "location", "LOC", "building", "LOC", "organization", "ORG");
  private static final Set<String> JOINERS = Set.of("of", "the", "and", "de", "for", "&");

  private static final Pattern SPORT =
      Pattern.compile(
          "(?i)gol(es)?|selecci[oó]n|equipo|jugador(es)?|entrenador|liga|torneo|campe[oó]n|club"
              + "|eurocopa|fútbol|estadio|empate|delantero|semifinal(es)?|baloncesto|\\d+-\\d+");

  @JsonIgnoreProperties(ignoreUnknown = true)
  private record Document(List<List<Mention>> vertexSet, List<List<String>> sents) {}

  @JsonIgnoreProperties(ignoreUnknown = true)
  private record Mention(String type, @JsonProperty("sent_id") int sentence, List<Integer> pos) {}

  private EntityCorpora() {}

  /** Its other types become MISC. */
  static List<String> fewNerd(List<String> lines) {
    return lines.stream()
        .map(line -> line.split("\t", -1))
        .map(
            row ->
                row.length < 2
                    ? ""
                    : row[0]
                        + "\t"
                        + (row[1].equals("O")
                            ? "O"
                            : (row[1].startsWith("B-") ? "B-" : "I-")
                                + FEW_NERD.getOrDefault(
                                    row[1].replaceAll("^[BI]-|[-_].*", ""), "MISC")))
        .toList();
  }

  /** A capitalised word that Few-NERD leaves unlabelled may be a masked entity: it is unknown. */
  static List<String> doubtCapitals(List<String> lines) {
    List<String> doubted = new ArrayList<>();
    String label = "";
    SpanTag previous = SpanTag.OUTSIDE;
    for (String line : lines) {
      String[] row = line.split("\t", -1);
      SpanTag tag = SpanTag.of(row[row.length - 1]);
      if (tag.inSpan()) {
        label =
            tag.type().equals("MISC") ? "O" : tag.continues(previous) ? row[1] : "B-" + tag.type();
      } else {
        label =
            row[0].matches("[A-Z].*") || (label.equals("B-?") && JOINERS.contains(row[0]))
                ? "B-?"
                : "O";
      }
      previous = tag;
      doubted.add(line.isEmpty() ? "" : row[0] + "\t" + label);
    }
    return doubted;
  }

  /** AnCora calls a place that acts an organisation. It stays one only in a report on sport. */
  static List<String> anCora(List<Rows> sentences) {
    Map<List<String>, Integer> leads = new HashMap<>(); // above 0 if a fifth of its uses are LOC
    for (Rows sentence : sentences) {
      for (Span span : sentence.spans()) {
        leads.merge(sentence.words(span), span.type().equals("LOC") ? 4 : -1, Integer::sum);
      }
    }
    for (int s = 0; s < sentences.size(); s++) {
      Rows sentence = sentences.get(s);
      boolean sport =
          sentences.subList(Math.max(0, s - 2), Math.min(sentences.size(), s + 3)).stream()
              .anyMatch(near -> near.words().stream().anyMatch(SPORT.asMatchPredicate()));
      for (Span span : sentence.spans()) {
        if (!sport
            && span.type().equals("ORG")
            && leads.getOrDefault(sentence.words(span), 0) > 0) {
          sentence.label(span.start(), span.end(), "LOC");
        }
      }
    }
    return Rows.lines(sentences.stream());
  }

  /** FactRuEval takes in words such as "the company", so where such a name starts is unknown. */
  static Rows factRuEval(Rows sentence) {
    for (Span span : sentence.spans()) {
      if (Character.isLowerCase(sentence.word(span.start()).charAt(0))) {
        sentence.label(span.start(), span.end(), "?");
      }
    }
    return sentence;
  }

  /**
   * Of overlapping mentions the longer wins. It calls nationalities and other adjectives places,
   * which our labels do not.
   */
  static List<String> reDocRed(List<String[]> adjectiveRows, List<Path> files) throws IOException {
    Set<String> adjectives = adjectiveRows.stream().map(row -> row[0]).collect(Collectors.toSet());
    List<String> lines = new ArrayList<>();
    for (Path file : files) {
      for (Document document : new ObjectMapper().readValue(file.toFile(), Document[].class)) {
        List<List<String>> labels =
            document.sents.stream()
                .<List<String>>map(words -> new ArrayList<>(Collections.nCopies(words.size(), "O")))
                .toList();
        document.vertexSet.stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingInt(mention -> mention.pos.get(0) - mention.pos.get(1)))
            .forEach(
                mention ->
                    label(
                        mention,
                        document.sents.get(mention.sentence),
                        labels.get(mention.sentence),
                        adjectives));
        for (int s = 0; s < labels.size(); s++) {
          for (int t = 0; t < labels.get(s).size(); t++) {
            if (!document.sents.get(s).get(t).matches("(?U)\\s*")) {
              lines.add(document.sents.get(s).get(t) + "\t" + labels.get(s).get(t));
            }
          }
          lines.add("");
        }
      }
    }
    return lines;
  }

  private static void label(
      Mention mention, List<String> words, List<String> labels, Set<String> adjectives) {
    List<String> span = labels.subList(mention.pos.get(0), mention.pos.get(1));
    String key =
        String.join("_", words.subList(mention.pos.get(0), mention.pos.get(1)))
            .toLowerCase(Locale.ROOT);
    boolean adjective = adjectives.contains(key) || adjectives.contains(key.replaceFirst("s$", ""));
    if (span.stream().allMatch("O"::equals)
        && mention.type.matches(adjective ? "PER" : "PER|ORG|LOC")) {
      Collections.fill(span, "I-" + mention.type);
      span.set(0, "B-" + mention.type);
    }
  }
}
