package io.github.lucenecrf.trainer.internal.score;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.annotate.Annotator;
import io.github.lucenecrf.internal.annotate.SpanChoice;
import io.github.lucenecrf.internal.chain.Decoding;
import io.github.lucenecrf.internal.chain.ModelChain;
import io.github.lucenecrf.internal.language.Language;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import io.github.lucenecrf.internal.tokenize.TokenizerModel;
import io.github.lucenecrf.trainer.internal.corpus.Cutter;
import io.github.lucenecrf.trainer.internal.format.CorpusReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The models of a run: a tokenizer if it starts from raw text, and those that label words.
 *
 * @param tokenizerName the tokenizer that they expect, also where the input has tokens
 */
public record Models(
    @Nullable CrfModel tokenizer, @Nullable String tokenizerName, List<CrfModel> taggers) {
  /**
   * Naming a tokenizer first implies raw text. Raw text without one takes {@code chosen}, or else a
   * built-in one: the servers' default, unless a {@code language} is named.
   */
  public static Models load(
      List<String> names, boolean raw, @Nullable String chosen, @Nullable String language)
      throws IOException {
    List<CrfModel> models = new ArrayList<>();
    for (String name : names) {
      CrfModel model = CrfModel.load(name);
      if (!models.isEmpty() && TokenizerLabels.isTokenizer(model.loaded().signature())) {
        throw new IllegalArgumentException(name + " is a tokenizer, and must come first in -m");
      }
      models.add(model);
    }
    Models named = of(models, raw);
    boolean needsTokenizer = named.tokenizer == null && !names.isEmpty();
    List<CrfModel> all = new ArrayList<>(models);
    if (needsTokenizer && chosen != null && BuiltInModels.has(chosen)) {
      all.add(0, CrfModel.load(chosen));
    }
    BuiltInModels.requireOneLanguage(loaded(all));
    if (!needsTokenizer) {
      return new Models(named.tokenizer, names.isEmpty() ? null : names.get(0), named.taggers);
    }
    String expected =
        chosen != null && !chosen.equals(CorpusReader.KEEP_TOKENS)
            ? chosen
            : Language.find(language)
                .map(Language::tokenizer)
                .or(() -> BuiltInModels.tokenizerFor(names, loaded(models)))
                .orElse(null);
    String name = expected == null && raw ? Language.ENGLISH.tokenizer() : expected;
    return new Models(raw && name != null ? CrfModel.load(name) : null, name, models);
  }

  /** On raw text, a first model that labels single characters is a tokenizer too. */
  public static Models of(List<CrfModel> models, boolean raw) {
    Signature first = models.isEmpty() ? null : models.get(0).loaded().signature();
    return first != null
            && (TokenizerLabels.isTokenizer(first)
                || (raw && TokenizerLabels.labelsCharacters(first)))
        ? new Models(models.get(0), null, models.subList(1, models.size()))
        : new Models(
            null, BuiltInModels.tokenizerFor(List.of(), loaded(models)).orElse(null), models);
  }

  private static List<LoadedModel> loaded(List<CrfModel> models) {
    return models.stream().map(CrfModel::loaded).toList();
  }

  /** An annotator of raw text that runs these models, as the servers do. */
  public Annotator annotator(Decoding decoding, @Nullable SpanChoice spans) {
    return new Annotator(
        new TokenizerModel(Objects.requireNonNull(tokenizer).loaded(), List.of()),
        new ModelChain(loaded(taggers), List.of()),
        decoding,
        spans);
  }

  /** Has a reader give the tokens that these models were made for. */
  public CorpusReader prepare(CorpusReader reader) {
    reader.expectedTokenizer = tokenizerName;
    reader.modelLabels = taggers.isEmpty() ? List.of() : taggers.get(taggers.size() - 1).labels();
    reader.wantsWords =
        !taggers.isEmpty()
            && taggers.get(taggers.size() - 1).labels().contains("O")
            && (tokenizer != null || readsWords(taggers.get(0)));
    return reader;
  }

  /** Whether a model is known to have learnt from words, and not from Chinese characters. */
  public static boolean readsWords(CrfModel model) {
    List<String> known = model.loaded().portable().vocabulary().get(0).toList();
    return model.provenance().containsKey(BuiltInModels.TOKENIZER)
        || !(known.isEmpty() || Cutter.areCharacters(known));
  }
}
