package io.github.lucenecrf.opensearch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A processor's JSON, read strictly. Each setting is taken out as it is read, and OpenSearch
 * refuses those that are left. Faults are IllegalArgumentExceptions.
 */
record ProcessorConfig(Map<String, Object> remaining) {
  @Nullable Object take(String name) {
    return remaining.remove(name);
  }

  /** One value or an array of them; none if the setting is absent. */
  List<String> list(String name) {
    Object given = take(name);
    List<Object> values = JsonValues.flat(given);
    if (given != null && values.isEmpty()) {
      throw new IllegalArgumentException("[" + name + "] must not be empty");
    }
    return values.stream().map(value -> plain(name, value)).toList();
  }

  /** The same, joined by commas. */
  Optional<String> text(String name) {
    List<String> values = list(name);
    return values.isEmpty() ? Optional.empty() : Optional.of(String.join(",", values));
  }

  boolean flag(String name, boolean byDefault) {
    String value = text(name).orElse(String.valueOf(byDefault));
    if (!value.matches("true|false")) {
      throw new IllegalArgumentException(
          "[" + name + "] must be true or false, not [" + value + "]");
    }
    return value.equals("true");
  }

  Map<String, String> names(String name) {
    Object given = take(name);
    Map<String, String> names = new HashMap<>();
    if (given instanceof Map<?, ?> object) {
      object.forEach(
          (key, value) -> names.put(String.valueOf(key), plain(name + "." + key, value)));
    } else if (given != null) {
      throw new IllegalArgumentException(
          "[" + name + "] must be an object, such as {\"PER\": \"people\"}");
    }
    return names;
  }

  private static String plain(String name, @Nullable Object value) {
    if (value == null
        || value instanceof Map
        || value instanceof List
        || value.toString().isBlank()) {
      throw new IllegalArgumentException("[" + name + "] must be a string that is not empty");
    }
    return value.toString().strip();
  }
}
