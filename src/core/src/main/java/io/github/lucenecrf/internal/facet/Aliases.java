package io.github.lucenecrf.internal.facet;

import io.github.lucenecrf.internal.userdictionary.DictionaryLine;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A user's file of names, each line with the value to show and then its other spellings. */
public final class Aliases {
  public static final Aliases NONE = new Aliases();

  /** A name, in quotes or not, and what follows it. */
  private static final Pattern CELL =
      Pattern.compile(
          " *+(?:\"((?:[^\"]|\"\")*+)\"|((?:\\\\.|(?!=>)[^\",;，\t])*+)) *+([,;，\t]|=>|$)");

  private record Value(String name, String place) {}

  private final Map<String, Value> byKey = new HashMap<>();

  private Aliases() {}

  /** Encodings and comments are those of a user dictionary. */
  public static Aliases read(InputStream in, String file) throws IOException {
    Aliases aliases = new Aliases();
    for (Map.Entry<String, String> line : DictionaryLine.lines(in, file)) {
      aliases.add(line.getKey(), line.getValue());
    }
    return aliases;
  }

  private void add(String place, String line) throws IOException {
    List<String> names = new ArrayList<>();
    int shown = 0;
    Matcher cell = CELL.matcher(line);
    for (int at = 0; at < line.length(); at = cell.end()) {
      if (!cell.region(at, line.length()).lookingAt()) {
        throw new IOException(place + ": quotes must stand around a whole name");
      }
      String name =
          cell.group(1) != null
              ? cell.group(1).replace("\"\"", "\"")
              : cell.group(2).replaceAll("\\\\(.)", "$1");
      if (!name.isBlank()) {
        names.add(Spellings.spaced(name.strip()));
      }
      shown = cell.group(3).equals("=>") ? names.size() : shown;
    }
    if (shown > 0 && shown != names.size() - 1) {
      throw new IOException(place + ": one name must follow =>");
    } else if (names.size() == 1) {
      throw new IOException(
          place + ": expected a name and its other spellings, with commas between");
    }
    for (String name : names) {
      Value value = new Value(names.get(shown), place);
      Value earlier = byKey.putIfAbsent(Spellings.key(Spellings.tidy(name)), value);
      if (earlier != null && !earlier.name.equals(value.name)) {
        throw new IOException(
            place
                + ": '"
                + name
                + "' already stands for '"
                + earlier.name
                + "', by "
                + earlier.place);
      }
    }
  }

  /** The same for files that say the same. */
  @Override
  public String toString() {
    Map<String, String> sorted = new TreeMap<>();
    byKey.forEach((key, value) -> sorted.put(key, value.name));
    return sorted.toString();
  }

  /** The value to show for a name; null if the file does not have it. */
  @Nullable String of(String name) {
    Value value = byKey.isEmpty() ? null : byKey.get(Spellings.key(Spellings.tidy(name)));
    return value == null ? null : value.name;
  }
}
