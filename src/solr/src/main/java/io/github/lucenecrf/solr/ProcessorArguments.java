package io.github.lucenecrf.solr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.solr.common.util.NamedList;

/** The entity processor's settings, read strictly. Faults are {@link IllegalArgumentException}s. */
final class ProcessorArguments {
  private final NamedList<?> remaining;
  private final Set<String> known = new LinkedHashSet<>();

  ProcessorArguments(NamedList<?> args) {
    remaining = args.clone();
  }

  /** Every value given under a name, with arrays taken apart. */
  List<Object> all(String name) {
    known.add(name);
    List<Object> values = new ArrayList<>();
    while (remaining.indexOf(name, 0) >= 0) {
      Object value = remaining.remove(name);
      if (value instanceof Collection<?> array) {
        values.addAll(array);
      } else {
        values.add(
            value instanceof Map<?, ?> map ? named(map) : Objects.requireNonNullElse(value, ""));
      }
    }
    return values;
  }

  /** The Config API gives a map where solrconfig.xml gives a list. */
  private static NamedList<Object> named(Map<?, ?> map) {
    NamedList<Object> list = new NamedList<>();
    map.forEach(
        (key, value) ->
            list.add(String.valueOf(key), value instanceof Map<?, ?> inner ? named(inner) : value));
    return list;
  }

  Optional<Object> one(String name) {
    List<Object> values = all(name);
    if (values.size() > 1) {
      throw new IllegalArgumentException("give '" + name + "' once");
    }
    return values.stream().findFirst();
  }

  /** A value, or the values of an array joined by commas. */
  Optional<String> text(String name) {
    List<Object> values = all(name);
    if (values.stream()
        .anyMatch(value -> value instanceof NamedList || value.toString().isBlank())) {
      throw new IllegalArgumentException("'" + name + "' must be a <str> that is not empty");
    }
    return values.isEmpty()
        ? Optional.empty()
        : Optional.of(
            values.stream()
                .map(value -> value.toString().strip())
                .collect(Collectors.joining(",")));
  }

  boolean flag(String name) {
    String value = text(name).orElse("false");
    if (!value.equals("true") && !value.equals("false")) {
      throw new IllegalArgumentException(
          "'" + name + "' must be true or false, not '" + value + "'");
    }
    return value.equals("true");
  }

  void refuseOthers() {
    if (remaining.size() > 0) {
      throw new IllegalArgumentException(
          "unknown setting '" + remaining.getName(0) + "'; use " + String.join(", ", known));
    }
  }
}
