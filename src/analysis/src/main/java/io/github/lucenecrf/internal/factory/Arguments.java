package io.github.lucenecrf.internal.factory;

import io.github.lucenecrf.internal.annotate.SpanChoice;
import io.github.lucenecrf.internal.template.Attributes;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of a factory or a processor, read strictly: Lucene's own getters take {@code
 * "ture"} for false. Each is taken out as it is read. Faults are IllegalArgumentExceptions.
 */
public final class Arguments {
  private final String prefix;
  private final Map<String, ?> remaining;
  private final UnaryOperator<String> spelling;
  private final Set<String> known = new LinkedHashSet<>();

  public Arguments(String component, Map<String, String> args) {
    this(component + ": ", args, UnaryOperator.identity());
  }

  /** Values may be collections and maps too. Takes the way from our names to the host's. */
  public Arguments(Map<String, ?> args, UnaryOperator<String> spelling) {
    this("", args, spelling);
  }

  private Arguments(String prefix, Map<String, ?> args, UnaryOperator<String> spelling) {
    this.prefix = prefix;
    this.remaining = args;
    this.spelling = spelling;
  }

  /** The value as it was given; null if there is none. */
  public @Nullable Object take(String name) {
    known.add(spelling.apply(name));
    return remaining.remove(spelling.apply(name));
  }

  /** One value, or the values of a collection joined by commas. */
  public Optional<String> text(String name) {
    return Optional.ofNullable(take(name)).map(value -> plain(name, value));
  }

  private String plain(String name, @Nullable Object value) {
    if (value instanceof Collection<?> many && !many.isEmpty()) {
      return many.stream().map(one -> plain(name, one)).collect(Collectors.joining(","));
    } else if (value instanceof CharSequence
        || value instanceof Number
        || value instanceof Boolean) {
      return value.toString().strip();
    }
    throw wrong(name, value, "a string");
  }

  public String required(String name) {
    return text(name)
        .filter(value -> !value.isEmpty())
        .orElseThrow(
            () -> new IllegalArgumentException(prefix + "the argument '" + name + "' is required"));
  }

  /** One or more values separated by commas. */
  public List<String> requiredList(String name) {
    return split(name, required(name));
  }

  /** The same, or none if the argument is absent. */
  public List<String> list(String name) {
    return text(name).map(text -> split(name, text)).orElse(List.of());
  }

  private List<String> split(String name, String text) {
    List<String> values = Stream.of(text.split(",", -1)).map(String::strip).toList();
    if (values.contains("")) {
      throw wrong(name, text, "names separated by commas");
    }
    return values;
  }

  /** A map from names to names; empty if the argument is absent. */
  public Map<String, String> names(String name) {
    Object given = take(name);
    Map<String, String> names = new TreeMap<>();
    if (given instanceof Map<?, ?> map) {
      map.forEach((key, value) -> names.put(String.valueOf(key), plain(name, value)));
    } else if (given != null) {
      throw wrong(
          name, given, "an object or a <lst>, in which a label such as PER leads to a name");
    }
    return names;
  }

  /** What {@code layer}, {@code labels} and {@code minConfidence} say. */
  public SpanChoice spans() {
    double floor = minConfidence();
    return new SpanChoice(text("layer").orElse(null), Set.copyOf(list("labels")), floor);
  }

  public double minConfidence() {
    String floor = text("minConfidence").orElse("0");
    if (!Attributes.isNumber(floor)
        || Double.parseDouble(floor) < 0
        || Double.parseDouble(floor) > 1) {
      throw wrong("minConfidence", floor, "a number from 0 to 1");
    }
    return Double.parseDouble(floor);
  }

  /** One of the choices, in any case; the first is the default. */
  public <T> T choice(String name, T[] choices) {
    return choice(name, List.of(choices)).orElse(choices[0]);
  }

  public <T> Optional<T> choice(String name, List<T> choices) {
    List<String> names =
        choices.stream().map(choice -> String.valueOf(choice).toLowerCase(Locale.ROOT)).toList();
    return text(name)
        .map(
            value -> {
              int index = names.indexOf(value.toLowerCase(Locale.ROOT));
              if (index < 0) {
                throw wrong(name, value, String.join(" or ", names));
              }
              return choices.get(index);
            });
  }

  /** Whether the argument has the second of its two values, and not the default. */
  public boolean is(String name, String byDefault, String other) {
    return choice(name, List.of(byDefault, other)).equals(Optional.of(other));
  }

  public Optional<Boolean> flag(String name) {
    return choice(name, List.of(true, false));
  }

  public int number(String name, int byDefault, int min, int max) {
    String value = text(name).orElse(String.valueOf(byDefault));
    if (!value.matches("[0-9]{1,9}")
        || Integer.parseInt(value) < min
        || Integer.parseInt(value) > max) {
      throw wrong(name, value, "a whole number from " + min + " to " + max);
    }
    return Integer.parseInt(value);
  }

  public void refuseOthers() {
    if (!remaining.isEmpty()) {
      throw new IllegalArgumentException(
          prefix + "Unknown parameters: " + remaining + "; it takes " + String.join(", ", known));
    }
  }

  private IllegalArgumentException wrong(String name, @Nullable Object value, String expected) {
    return new IllegalArgumentException(
        prefix + spelling.apply(name) + "=\"" + value + "\" must be " + expected);
  }
}
