package io.github.lucenecrf.internal.extract;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Names the field for a label's spans from a source field. */
public final class Destinations {
  /** Stands for the label in a field's name. */
  public static final String ENTITY_TYPE = "{EntityType}";

  /** What a source's name must match; null if the destination does not depend on it. */
  public final @Nullable Pattern pattern;

  /** A group of a regular expression, with its first alternative. */
  private static final Pattern GROUP = Pattern.compile("\\(([^()|]*)[^()]*\\)");

  private static final Pattern REFERENCE = Pattern.compile("\\$(\\d)");

  private final Map<String, Pattern> shapes = new ConcurrentHashMap<>(); // of each label's fields
  private final String replacement;
  private final Map<String, String> renamed;

  /**
   * Without a regular expression, the replacement is the field's name.
   *
   * @param renamed what stands for a label in that name, if not the label
   */
  public Destinations(Optional<String> regex, String replacement, Map<String, String> renamed) {
    try {
      pattern = regex.map(Pattern::compile).orElse(null);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "'pattern' is no regular expression: " + e.getMessage(), e);
    }
    this.replacement = replacement;
    this.renamed = new TreeMap<>(renamed);
    regex.ifPresent(this::checkReplacement);
  }

  private void checkReplacement(String regex) {
    try {
      Pattern.compile("|" + regex).matcher("").replaceAll(replacement);
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the replacement '" + replacement + "' does not fit the pattern: " + e.getMessage(), e);
    }
  }

  Set<String> renamedLabels() {
    return renamed.keySet();
  }

  /**
   * Whether each source has fields of its own: their names keep every part that the pattern
   * captures.
   */
  public boolean followSource() {
    return pattern != null
        && replacement.contains("$")
        && (replacement.contains("$0")
            || replacement.contains("${")
            || IntStream.rangeClosed(1, pattern.matcher("").groupCount())
                .allMatch(group -> replacement.contains("$" + group)));
  }

  /** The field for a label, if it is the same whatever the source. */
  public Optional<String> fixed(String label) {
    return replacement.contains("$")
        ? Optional.empty()
        : Optional.of(withLabel(replacement, label));
  }

  /** Empty if the source's name does not match the pattern. */
  public Optional<String> of(String source, String label) {
    if (pattern != null && !pattern.matcher(source).find()) {
      return Optional.empty();
    }
    String name = pattern == null ? replacement : pattern.matcher(source).replaceAll(replacement);
    return Optional.of(withLabel(name, label));
  }

  /**
   * Runs a plain pattern backwards, so that a field is cleared though its source is gone. Only a
   * name with a label in it is taken for ours: "$1_ss" would claim all lists.
   */
  Optional<String> sourceOf(String field, String label) {
    if (pattern == null || !replacement.contains(ENTITY_TYPE)) {
      return Optional.empty();
    }
    Matcher name =
        shapes
            .computeIfAbsent(
                label,
                unused ->
                    Pattern.compile(
                        REFERENCE
                            .matcher(Pattern.quote(withLabel(replacement, label)))
                            .replaceAll("\\\\E(.*)\\\\Q")))
            .matcher(field);
    if (!name.find()) {
      return Optional.empty();
    }
    List<String> used = REFERENCE.matcher(replacement).results().map(one -> one.group(1)).toList();
    StringBuilder source = new StringBuilder(field.substring(0, name.start()));
    Matcher group = GROUP.matcher(pattern.pattern().replaceAll("^\\^|\\$$|\\\\", ""));
    for (int number = 1; group.find(); number++) {
      int place = used.indexOf(String.valueOf(number));
      group.appendReplacement(
          source, place < 0 ? "$1" : Matcher.quoteReplacement(name.group(place + 1)));
    }
    String whole =
        used.contains("0")
            ? field.substring(0, name.start()) + name.group(used.indexOf("0") + 1)
            : group.appendTail(source).toString();
    return Optional.of(whole + field.substring(name.end()))
        .filter(guess -> of(guess, label).equals(Optional.of(field)));
  }

  private String withLabel(String name, String label) {
    return name.replace(ENTITY_TYPE, renamed.getOrDefault(label, label));
  }
}
