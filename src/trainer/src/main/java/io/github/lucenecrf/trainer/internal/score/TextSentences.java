package io.github.lucenecrf.trainer.internal.score;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.annotate.Annotation;
import io.github.lucenecrf.internal.annotate.Annotator;
import io.github.lucenecrf.internal.chain.Decoding;
import io.github.lucenecrf.internal.chain.LayerLabels;
import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.trainer.internal.corpus.Cutter;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sentences of raw text, one at a time, as an annotator labels them. */
public final class TextSentences {
  private final List<CrfModel> models;
  private final Annotator annotator;

  /** The words, and then each model's labels as it spells them. */
  private final List<List<String>> columns = new ArrayList<>();

  private final Map<String, List<String>> inputs = new HashMap<>();
  private final boolean keepsInputs;

  /** Gathers what the last model reads only if it {@code keepsInputs}. */
  public TextSentences(Models models, boolean remembersNames, boolean keepsInputs) {
    this.models = models.taggers();
    this.keepsInputs = keepsInputs;
    annotator = models.annotator(Decoding.of(false, remembersNames), null);
    for (int column = 0; column <= this.models.size(); column++) {
      columns.add(new ArrayList<>());
    }
  }

  public void reset(Reader text) {
    annotator.reset(text);
  }

  /** Moves to the next sentence, or the next part of an endless one; false at the end. */
  public boolean next() throws IOException {
    columns.forEach(List::clear);
    inputs.clear();
    Annotation part = annotator.annotation;
    while (words().size() < Cutter.MAX_WORDS && annotator.next()) {
      add(part);
      if (part.endsSentence) {
        break;
      }
    }
    return !words().isEmpty();
  }

  private void add(Annotation part) {
    for (int t = part.from; t < part.to; t++) {
      words().add(part.words.text.get(t));
      for (int m = 0, tagger = 0; m < models.size(); m++) {
        LayerLabels layer = models.get(m).loaded().lemmas() == null ? part.layers[tagger++] : null;
        String label =
            layer == null ? part.lemmas.get(t) : models.get(m).labels().get(layer.modelLabel(t));
        columns.get(1 + m).add(label);
        if (keepsInputs) {
          input(models.get(m).layer())
              .add(layer == null ? label : layer.layer().label(layer.label(t)));
        }
      }
      if (keepsInputs) {
        input(Spacing.COLUMN).add(String.valueOf(part.words.spacing(t)));
      }
    }
  }

  private List<String> input(String name) {
    return inputs.computeIfAbsent(name, unused -> new ArrayList<>());
  }

  public List<String> words() {
    return columns.get(0);
  }

  public List<List<String>> labels() {
    return columns.subList(1, columns.size());
  }

  /** Each column that a model may read besides the words. */
  public Map<String, List<String>> inputs() {
    return inputs;
  }
}
