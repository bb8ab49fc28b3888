package io.github.lucenecrf.solr;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.solr.common.util.NamedList;
import org.jspecify.annotations.Nullable;

/** Names the field for a label's spans from a source field. */
final class Destinations {
  private static final String ENTITY_TYPE = "{EntityType}";

  /** What a source's name must match; null if the destination does not depend on it. */
  final @Nullable Pattern pattern;

  private final String replacement;
  private final Map<String, String> renamed = new TreeMap<>();

  Destinations(ProcessorArguments arguments) {
    Object dest = arguments.one("dest").orElse(null);
    ProcessorArguments holder =
        dest instanceof NamedList<?> list ? new ProcessorArguments(list) : arguments;
    Optional<String> regex = holder.text("pattern");
    Optional<String> target = holder.text("replacement");
    if (dest instanceof String name && !name.isBlank() && regex.isEmpty() && target.isEmpty()) {
      pattern = null;
      replacement = name.strip();
    } else if ((dest == null || dest instanceof NamedList)
        && regex.isPresent()
        && target.isPresent()) {
      pattern = Pattern.compile(regex.get());
      replacement = target.get();
      checkReplacement(regex.get());
    } else {
      throw new IllegalArgumentException(
          "give 'dest' as a field's name, or else both 'pattern' and 'replacement'");
    }
    if (dest instanceof NamedList) {
      holder.refuseOthers();
    }
    if (!(arguments.one("rename").orElseGet(NamedList::new) instanceof NamedList<?> names)) {
      throw new IllegalArgumentException(
          "'rename' must be a <lst>, with entries such as <str name=\"PER\">people</str>");
    }
    names.forEach((label, name) -> renamed.put(label, String.valueOf(name).strip()));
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
  boolean followSource() {
    return pattern != null
        && replacement.contains("$")
        && (replacement.contains("$0")
            || replacement.contains("${")
            || IntStream.rangeClosed(1, pattern.matcher("").groupCount())
                .allMatch(group -> replacement.contains("$" + group)));
  }

  /** The field for a label, if it is the same whatever the source. */
  Optional<String> fixed(String label) {
    return replacement.contains("$")
        ? Optional.empty()
        : Optional.of(withLabel(replacement, label));
  }

  /** Empty if the source's name does not match the pattern. */
  Optional<String> of(String source, String label) {
    if (pattern != null && !pattern.matcher(source).find()) {
      return Optional.empty();
    }
    String name = pattern == null ? replacement : pattern.matcher(source).replaceAll(replacement);
    return Optional.of(withLabel(name, label));
  }

  private String withLabel(String name, String label) {
    return name.replace(ENTITY_TYPE, renamed.getOrDefault(label, label));
  }
}
