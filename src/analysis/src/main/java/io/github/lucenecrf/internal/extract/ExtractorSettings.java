package io.github.lucenecrf.internal.extract;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.chain.ModelChain;
import io.github.lucenecrf.internal.factory.NamedResource;
import io.github.lucenecrf.internal.load.BuiltInModels;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.lucene.util.ResourceLoader;

/** What a processor is told about its models and values. Faults are IllegalArgumentExceptions. */
public final class ExtractorSettings {
  /** The arguments of crfTag; none if the analyzer that gives the words has its own. */
  final Map<String, String> tagger = new HashMap<>();

  /** The arguments of crfSpan. */
  final Map<String, String> spans = new HashMap<>();

  final boolean merge;
  final Optional<String> aliases;

  /** The last two read a setting by the name that it has in Solr. */
  public ExtractorSettings(
      Optional<String> model, Function<String, Optional<String>> text, Predicate<String> flag) {
    text.apply("userDictionary").ifPresent(file -> tagger.put("userDictionary", file));
    if (flag.test("rememberNames")) {
      tagger.put("rememberNames", "true");
    }
    if (model.isEmpty() && !tagger.isEmpty()) {
      throw new IllegalArgumentException(
          "give 'model' with "
              + new TreeSet<>(tagger.keySet())
              + ", or set that on the analyzer's crfTag");
    }
    for (String name : List.of("layer", "labels", "minConfidence")) {
      text.apply(name).ifPresent(value -> spans.put(name, value));
    }
    if (model.isPresent()) {
      tagger.put("model", model.get());
      tagger.put("confidence", String.valueOf(spans.containsKey("minConfidence")));
    }
    merge = flag.test("merge");
    aliases = text.apply("aliases");
  }

  /** Whether rememberNames has a use with these models, which commas separate. */
  public static boolean findNames(String models, ResourceLoader loader) throws IOException {
    for (String name : models.split(",", -1)) {
      Optional<CrfModel> model = NamedResource.model(name.strip()).resolve(loader);
      if (model.isPresent() && ModelChain.findsNames(model.get().loaded())) {
        return true;
      }
    }
    return false;
  }

  /**
   * The tokenizer that a model of the user's was trained behind, if it is the first one.
   *
   * @param byName else chooses one, given the first model's name
   */
  public String tokenizer(ResourceLoader loader, Function<String, String> byName)
      throws IOException {
    String first = tagger.getOrDefault("model", "").split(",", -1)[0].strip();
    return BuiltInModels.has(first)
        ? byName.apply(first)
        : NamedResource.model(first)
            .resolve(loader)
            .map(model -> BuiltInModels.tokenizerOf(first, model.provenance()))
            .orElseGet(() -> byName.apply(first));
  }
}
