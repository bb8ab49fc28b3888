package io.github.lucenecrf.analysis;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.template.DerivedColumn;
import io.github.lucenecrf.internal.tokenize.TokenizerModel;
import io.github.lucenecrf.internal.userdictionary.DictionaryLine;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The model and settings of a {@link CrfTokenizer}. Immutable: make one, and share it between all
 * streams. Each {@code with} method returns a changed copy.
 */
public final class CrfTokenizerOptions {

  final TokenizerModel model;
  final boolean discardPunctuation;

  /** Where sub-words come from; null unless they are wanted and the model has a list of words. */
  final @Nullable DerivedColumn subWords;

  private CrfTokenizerOptions(
      TokenizerModel model, boolean discardPunctuation, @Nullable DerivedColumn subWords) {
    this.model = model;
    this.discardPunctuation = discardPunctuation;
    this.subWords = subWords;
  }

  /**
   * Compiles a tokenizer model, such as {@code en-token-2}, with the default settings.
   *
   * @throws IllegalArgumentException if the model labels words instead of finding them
   */
  public static CrfTokenizerOptions of(CrfModel model) {
    return new CrfTokenizerOptions(new TokenizerModel(model.loaded(), List.of()), false, null);
  }

  /** Drops punctuation, leaving no empty position. Default: off, since taggers need it. */
  public CrfTokenizerOptions withDiscardPunctuation(boolean on) {
    return new CrfTokenizerOptions(model, on, subWords);
  }

  /**
   * Stacks on each Han word of three or more characters the shorter words inside it, with its
   * position and offsets. It does nothing for a model without a list of words. Default: off.
   */
  public CrfTokenizerOptions withSearchMode(boolean on) {
    return new CrfTokenizerOptions(
        model, discardPunctuation, on ? model.wordList().orElse(null) : null);
  }

  /** Keeps each of these words or phrases as one token, in any case. Replaces earlier ones. */
  public CrfTokenizerOptions withUserDictionary(Collection<String> words) {
    return withDictionary(
        words.stream()
            .map(word -> new DictionaryLine(word, "", "the entry '" + word + "'"))
            .toList());
  }

  CrfTokenizerOptions withDictionary(List<DictionaryLine> lines) {
    return new CrfTokenizerOptions(model.with(lines), discardPunctuation, subWords);
  }
}
