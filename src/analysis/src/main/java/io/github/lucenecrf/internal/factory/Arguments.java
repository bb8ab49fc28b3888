package io.github.lucenecrf.internal.factory;

import io.github.lucenecrf.internal.template.Attributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A factory's arguments, read strictly: Lucene's own getters take {@code "ture"} for false. */
public final class Arguments {
  private final String component;
  private final Map<String, String> remaining;
  private final List<String> known = new ArrayList<>();

  public Arguments(String component, Map<String, String> args) {
    this.component = component;
    this.remaining = args;
  }

  public Optional<String> text(String name) {
    known.add(name);
    return Optional.ofNullable(remaining.remove(name)).map(String::strip);
  }

  public String required(String name) {
    return text(name)
        .filter(value -> !value.isEmpty())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    component + ": the argument '" + name + "' is required"));
  }

  /** One or more values separated by commas. */
  public List<String> requiredList(String name) {
    return split(name, required(name));
  }

  /** The same, or none if the argument is absent. */
  public List<String> list(String name) {
    return text(name).map(text -> split(name, text)).orElse(List.of());
  }

  public Optional<Double> probability(String name) {
    return text(name)
        .map(
            value -> {
              if (!Attributes.isNumber(value)
                  || Double.parseDouble(value) < 0
                  || Double.parseDouble(value) > 1) {
                throw wrong(name, value, "a number from 0 to 1");
              }
              return Double.parseDouble(value);
            });
  }

  private List<String> split(String name, String text) {
    List<String> values = Stream.of(text.split(",", -1)).map(String::strip).toList();
    if (values.contains("")) {
      throw wrong(name, text, "names separated by commas");
    }
    return values;
  }

  /** One of the choices; the first is the default. */
  public String choice(String name, String... choices) {
    String value = text(name).orElse(choices[0]);
    return Stream.of(choices)
        .filter(value::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> wrong(name, value, String.join(" or ", choices)));
  }

  public boolean flag(String name) {
    return choice(name, "false", "true").equals("true");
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
          component
              + ": Unknown parameters: "
              + remaining
              + "; it takes "
              + String.join(", ", known));
    }
  }

  private IllegalArgumentException wrong(String name, String value, String expected) {
    return new IllegalArgumentException(
        component + ": " + name + "=\"" + value + "\" must be " + expected);
  }
}
