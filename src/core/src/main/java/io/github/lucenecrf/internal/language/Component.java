package io.github.lucenecrf.internal.language;

import java.util.LinkedHashMap;
import java.util.Map;

/** A tokenizer or a filter, as a schema names it. Its arguments keep their order. */
public record Component(String name, Map<String, String> arguments) {
  /** Takes each argument's name and then its value. */
  public static Component of(String name, String... pairs) {
    Map<String, String> arguments = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      arguments.put(pairs[i], pairs[i + 1]);
    }
    return new Component(name, arguments);
  }
}
