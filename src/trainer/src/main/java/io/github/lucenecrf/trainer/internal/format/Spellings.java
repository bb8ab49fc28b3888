package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.internal.span.SpanTag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The one place where other spellings of spans become {@code B-PER} and its like. */
final class Spellings {
  private static final Pattern PREFIXED =
      Pattern.compile("(?<role>[BIESLUMbieslum])[-_:](?<type>.+)");
  private static final Pattern SUFFIXED =
      Pattern.compile("(?<type>.+)[-_:](?<role>[BIESLUMbieslum])");

  /**
   * PARSEME's, in CoNLL-U Plus: {@code 1:PER} opens a sentence's first span and {@code 1} goes on.
   */
  private static final Pattern NUMBERED = Pattern.compile("([0-9]+)(?::([^;]+))?(;.*)?");

  /** A spelling, and how to rewrite a sentence's labels from it. */
  record Spelling(String description, UnaryOperator<List<String>> rewrite) {}

  private Spellings() {}

  /** Whether labels mark spans in any spelling; {@code bare} is as for {@link #of}. */
  static boolean markSpans(List<String> labels, boolean bare) {
    Map<String, Integer> counts = new HashMap<>();
    labels.forEach(label -> counts.merge(label, 1, Integer::sum));
    return markSpans(counts, bare);
  }

  static boolean markSpans(Map<String, Integer> counts, boolean bare) {
    return SpanTag.marksSpans(counts.keySet()) || of(counts, bare).isPresent();
  }

  /**
   * The spelling of a column, if it marks spans and not in ours.
   *
   * @param bare whether types with no prefix may be spans
   */
  static Optional<Spelling> of(Map<String, Integer> counts, boolean bare) {
    String outside = Stream.of("O", "o", "*").filter(counts::containsKey).findFirst().orElse("O");
    List<String> others =
        counts.keySet().stream()
            .filter(label -> !label.equals(outside) && !label.matches("[?_]"))
            .toList();
    if (others.isEmpty() || (SpanTag.marksSpans(counts.keySet()) && outside.equals("O"))) {
      return Optional.empty();
    }
    for (Pattern pattern : List.of(PREFIXED, SUFFIXED)) {
      List<Matcher> parts = others.stream().map(pattern::matcher).filter(Matcher::matches).toList();
      Set<String> ours =
          parts.stream().map(part -> respell(part.group(), pattern)).collect(Collectors.toSet());
      if (5 * parts.size() >= 4 * others.size()
          && (counts.containsKey(outside)
              || ours.stream()
                  .anyMatch(
                      label -> label.startsWith("B") && ours.contains("I" + label.substring(1))))) {
        String example = parts.get(0).group();
        return Optional.of(
            new Spelling(
                "labels such as '" + example + "' are read as spans",
                labels ->
                    labels.stream()
                        .map(l -> l.equals(outside) ? "O" : respell(l, pattern))
                        .toList()));
      }
    }
    if (outside.equals("*") && others.stream().allMatch(NUMBERED.asMatchPredicate())) {
      return Optional.of(
          new Spelling(
              "the tokens of one number are read as a span, and of two numbers the first counts",
              Spellings::numbered));
    }
    // O is a pronoun in some tag sets, but there it is rare.
    boolean types =
        4L * counts.getOrDefault("O", 0) >= counts.values().stream().mapToLong(count -> count).sum()
            && others.stream().noneMatch(label -> label.matches("[BI]|.*\\|.*|[0-9]+"))
            && others.size() + 1 == counts.size();
    return bare && types
        ? Optional.of(
            new Spelling(
                "a run of one label, such as '" + others.get(0) + "', is read as a span",
                Spellings::runs))
        : Optional.empty();
  }

  private static String role(Matcher parts) {
    return parts.group("role").toUpperCase(Locale.ROOT);
  }

  private static String respell(String label, Pattern pattern) {
    Matcher parts = pattern.matcher(label);
    return parts.matches() ? role(parts) + "-" + parts.group("type") : label;
  }

  private static List<String> runs(List<String> labels) {
    List<String> result = new ArrayList<>();
    String before = "O";
    for (String label : labels) {
      boolean stays = label.equals("O") || SpanTag.of(label).inSpan();
      result.add(stays ? label : (label.equals(before) ? "I-" : "B-") + label);
      before = label;
    }
    return result;
  }

  private static List<String> numbered(List<String> labels) {
    Map<String, String> types = new HashMap<>();
    List<String> result = new ArrayList<>();
    String open = "";
    for (String label : labels) {
      Matcher parts = NUMBERED.matcher(label);
      String number = parts.matches() ? parts.group(1) : "";
      if (!number.isEmpty() && parts.group(2) != null) {
        types.put(number, parts.group(2));
      }
      String type = types.get(number);
      result.add(
          type != null
              ? (number.equals(open) ? "I-" : "B-") + type
              : label.equals("_") ? label : "O");
      open = number;
    }
    return result;
  }
}
