package io.github.lucenecrf.trainer.internal.score;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import io.github.lucenecrf.trainer.internal.corpus.RawText;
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
      if (!models.isEmpty() && RawText.isTokenizer(model)) {
        throw new IllegalArgumentException(name + " is a tokenizer, and must come first in -m");
      }
      models.add(model);
    }
    if (!models.isEmpty()
        && (RawText.isTokenizer(models.get(0))
            || (raw
                && TokenizerLabels.labelsCharacters(LoadedModel.of(models.get(0)).signature())))) {
      return new Models(models.get(0), models.subList(1, models.size()));
    }
    return new Models(
        raw ? CrfModel.load(names.get(0).startsWith("zh-") ? "zh-token" : "en-token") : null,
        models);
  }
}
