package io.github.lucenecrf.internal.load;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The names of the models in lucene-crf-models.jar, and where they are in it. */
public final class BuiltInModels {
  /** Each built-in model's name, with the layer that it writes. */
  private static final Map<String, String> LAYERS =
      new TreeMap<>(
          Map.of(
              "en-token",
              "token",
              "en-pos",
              "pos",
              "en-xpos",
              "xpos",
              "en-chunk",
              "chunk",
              "en-ner",
              "entity",
              "zh-token",
              "token",
              "zh-pos",
              "pos",
              "zh-ner",
              "entity"));

  private BuiltInModels() {}

  public static boolean has(String name) {
    return LAYERS.containsKey(name);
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
            + String.join(", ", LAYERS.keySet())
            + ".";
  }

  /** Names a model that writes the layer, for a message that says what to add. */
  public static String suggest(String layer) {
    List<String> names =
        LAYERS.keySet().stream().filter(name -> layer.equals(LAYERS.get(name))).toList();
    String any = "a model that writes '" + layer + "'";
    return names.isEmpty() ? any : any + ", such as " + String.join(" or ", names) + ",";
  }
}
