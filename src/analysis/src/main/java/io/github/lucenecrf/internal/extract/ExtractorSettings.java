package io.github.lucenecrf.internal.extract;

import io.github.lucenecrf.internal.annotate.SpanChoice;
import io.github.lucenecrf.internal.factory.Arguments;
import java.util.List;
import java.util.Optional;

/**
 * What the processors of both servers are told about their models and values, with its defaults.
 *
 * @param models none if the analyzer that gives the words has its own
 * @param rememberNames if empty, wherever a model finds names
 * @param keepExisting whether a field keeps the values that its document came with
 */
public record ExtractorSettings(
    List<String> models,
    Optional<String> tokenizer,
    Optional<String> dictionary,
    Optional<Boolean> rememberNames,
    SpanChoice spans,
    boolean merge,
    Optional<String> aliases,
    boolean keepExisting) {
  public ExtractorSettings {
    if (models.isEmpty() && (dictionary.isPresent() || rememberNames.orElse(false))) {
      throw new IllegalArgumentException(
          "give 'model' with userDictionary and rememberNames, or set those on the analyzer's crfTag");
    }
  }

  public ExtractorSettings(List<String> models, Arguments arguments) {
    this(
        models,
        arguments.text("tokenizer"),
        arguments.text("userDictionary"),
        arguments.flag("rememberNames"),
        arguments.spans(),
        arguments.flag("merge").orElse(true),
        arguments.text("aliases"),
        arguments.flag("keepExisting").orElse(false));
  }
}
