package io.github.lucenecrf.internal.load;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of the models in lucene-crf-models.jar, and where they are in it. */
public final class BuiltInModels {
  /** In alphabetical order. A language, then the layer that the model writes, or ner for entity. */
  private static final List<String> NAMES =
      List.of(
          "en-chunk",
          "en-ner",
          "en-pos",
          "en-token",
          "en-token-2",
          "en-value",
          "en-xpos",
          "zh-ner",
          "zh-pos",
          "zh-token",
          "zh-token-2");

  /** In a model's provenance: the tokenizer that cut its training text. */
  public static final String TOKENIZER = "tokenizer";

  private BuiltInModels() {}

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
            + ": this built-in model is not on the class path. Add lucene-crf-models.jar"
            + " (in Solr, beside the plugin jar)."
        : name
            + ": no such model. Name a .crf file or resource, or a built-in model: "
            + String.join(", ", NAMES)
            + ".";
  }

  /** Names a model that writes the layer, for a message that says what to add. */
  public static String suggest(String layer) {
    List<String> names = NAMES.stream().filter(name -> layer.equals(layerOf(name))).toList();
    String any = "a model that writes '" + layer + "'";
    return names.isEmpty() ? any : any + ", such as " + String.join(" or ", names) + ",";
  }

  /** The tokenizer of the language that a model's name starts with, or else the English one. */
  public static String tokenizerFor(String name) {
    String own = name.substring(0, name.indexOf('-') + 1) + "token";
    return has(own) ? own : "en-token";
  }

  /** The built-in tokenizer that a model was trained behind or is named for; null if none. */
  public static @Nullable String tokenizerOf(String name, Map<String, String> provenance) {
    String trained = provenance.getOrDefault(TOKENIZER, "");
    return has(name) ? tokenizerFor(name) : has(trained) ? trained : null;
  }

  private static String layerOf(String name) {
    return name.endsWith("-ner") ? "entity" : name.substring(name.indexOf('-') + 1);
  }
}
