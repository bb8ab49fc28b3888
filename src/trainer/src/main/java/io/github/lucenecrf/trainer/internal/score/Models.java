package io.github.lucenecrf.trainer.internal.score;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The models of a run: a tokenizer if it starts from raw text, and those that label words. */
public record Models(@Nullable CrfModel tokenizer, List<CrfModel> taggers) {
  /** Naming a tokenizer first implies raw text; raw text without one takes a built-in one. */
  public static Models load(List<String> names, boolean raw) throws IOException {
    List<CrfModel> models = new ArrayList<>();
    for (String name : names) {
      CrfModel model = CrfModel.load(name);
      if (!models.isEmpty() && TokenizerLabels.isTokenizer(LoadedModel.of(model).signature())) {
        throw new IllegalArgumentException(name + " is a tokenizer, and must come first in -m");
      }
      models.add(model);
    }
    Models named = of(models, raw);
    return raw && named.tokenizer == null
        ? new Models(CrfModel.load(BuiltInModels.tokenizerFor(names.get(0))), models)
        : named;
  }

  /** On raw text, a first model that labels single characters is a tokenizer too. */
  public static Models of(List<CrfModel> models, boolean raw) {
    Signature first = models.isEmpty() ? null : LoadedModel.of(models.get(0)).signature();
    return first != null
            && (TokenizerLabels.isTokenizer(first)
                || (raw && TokenizerLabels.labelsCharacters(first)))
        ? new Models(models.get(0), models.subList(1, models.size()))
        : new Models(null, models);
  }
}
