package io.github.lucenecrf.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names of the models in our jars, and where they are in them. */
public final class BuiltInModels {
  /** In alphabetical order. A language, then the layer that the model writes, or ner for entity. */
  private static final List<String> NAMES = readNames();

  /** The languages of lucene-crf-models.jar. Each other one has a jar of its own. */
  private static final List<String> MAIN_LANGUAGES = List.of("en", "zh");

  /** In a model's provenance: the tokenizer that cut its training text. */
  public static final String TOKENIZER = "tokenizer";

  private BuiltInModels() {}

  private static List<String> readNames() {
    try (InputStream in = BuiltInModels.class.getResourceAsStream("built-in.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<String> names() {
    return NAMES;
  }

  public static boolean has(String name) {
    return NAMES.contains(name);
  }

  /** The class path resource of a built-in model. */
  public static String resource(String name) {
    return "io/github/lucenecrf/models/" + name + ".crf";
  }

  /** Says that a model cannot be found, and what to do. */
  public static String notFound(String name) {
    return has(name)
        ? name
            + ": this built-in model is not on the class path. Add lucene-crf-models"
            + (isMain(name) ? "" : "-" + language(name))
            + ".jar (in Solr, beside the plugin jar)."
        : name
            + ": no such model. Name a .crf file or resource, or a built-in model: "
            + String.join(", ", NAMES)
            + ".";
  }

  /** Names a model that writes the layer, for a message that says what to add. */
  public static String suggest(String layer) {
    return suggest(layer, "");
  }

  /** The same, in the language of another model if that is built in. */
  public static String suggest(String layer, String other) {
    List<String> names =
        NAMES.stream()
            .filter(name -> has(other) ? language(name).equals(language(other)) : isMain(name))
            .filter(name -> layer.equals(layerOf(name)))
            .toList();
    String any = "a model that writes '" + layer + "'";
    return names.isEmpty() ? any : any + ", such as " + String.join(" or ", names) + ",";
  }

  /**
   * The tokenizer of the language that a model's name starts with, or else the English one. A
   * user's own "de-mine.crf" must not come to need another jar.
   */
  public static String tokenizerFor(String name) {
    String own = name.substring(0, name.indexOf('-') + 1) + "token";
    return has(own) && (has(name) || isMain(own)) ? own : "en-token";
  }

  /** The same, but the second tokenizer of a language whose first does not read layout. */
  public static String layoutTokenizerFor(String name) {
    String first = tokenizerFor(name);
    return has(first + "-2") ? first + "-2" : first;
  }

  /** The built-in tokenizer that a model was trained behind or is named for; null if none. */
  public static @Nullable String tokenizerOf(String name, Map<String, String> provenance) {
    String trained = provenance.getOrDefault(TOKENIZER, "");
    return has(name) ? tokenizerFor(name) : has(trained) ? trained : null;
  }

  public static String language(String name) {
    return name.substring(0, name.indexOf('-'));
  }

  private static boolean isMain(String name) {
    return MAIN_LANGUAGES.contains(language(name));
  }

  private static String layerOf(String name) {
    return name.endsWith("-ner") ? "entity" : name.substring(name.indexOf('-') + 1);
  }
}
