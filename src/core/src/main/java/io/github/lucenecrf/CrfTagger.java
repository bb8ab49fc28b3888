package io.github.lucenecrf;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.lattice.Lattice;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.lemma.Lemmatizer;
import io.github.lucenecrf.internal.load.LoadedModel;
import io.github.lucenecrf.internal.model.Decoder;
import io.github.lucenecrf.internal.template.Attributes;
import io.github.lucenecrf.internal.tokenize.Segmenter;
import io.github.lucenecrf.internal.tokenize.TokenizerModel;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Labels one sentence at a time. It reuses its memory, so keep one per thread. Labels are the
 * model's own, as it was trained.
 */
public final class CrfTagger {
  private final LoadedModel model;
  private @Nullable Decoder decoder;
  private @Nullable Decoder exact;
  private @Nullable Segmenter segmenter;

  CrfTagger(LoadedModel model) {
    this.model = model;
  }

  /** Returns the best labels, for a model that reads words alone. */
  public List<String> tag(List<String> words) {
    return tag(words, Map.of());
  }

  /**
   * Returns the best labels, by the compiled path where the model allows. A lemma model returns
   * lemmas, and needs the input {@code pos}.
   *
   * @param inputs a value per word for each of the model's {@linkplain CrfModel#inputs inputs}
   * @throws IllegalArgumentException if an input is missing or has another length
   */
  public List<String> tag(List<String> words, Map<String, List<String>> inputs) {
    LemmaTables lemmas = model.lemmas();
    if (lemmas != null) {
      TokenColumn tags = model.columns(words, inputs)[1];
      Lemmatizer lemmatizer = new Lemmatizer(lemmas, null);
      return IntStream.range(0, words.size())
          .mapToObj(t -> lemmatizer.lemma(words.get(t), tags.get(t)))
          .toList();
    } else if (decoder == null) {
      decoder = model.newDecoder(null);
    }
    int[] path = new int[words.size()];
    decoder.read(model.columns(words, inputs));
    decoder.bestPath(null, path);
    return Arrays.stream(path).mapToObj(model.signature().labels()::get).toList();
  }

  /** Returns labels with probabilities, for a model that reads words alone. */
  public Tagging infer(List<String> words) {
    return infer(words, Map.of());
  }

  /**
   * Returns labels with probabilities, in double precision. This is slower than {@link #tag}, whose
   * rounded weights may decide a near tie the other way.
   *
   * @param inputs a value per word for each of the model's {@linkplain CrfModel#inputs inputs}
   * @throws IllegalArgumentException if an input is missing or has another length
   */
  public Tagging infer(List<String> words, Map<String, List<String>> inputs) {
    if (exact == null) {
      exact = model.exactDecoder();
    }
    Lattice lattice = exact.score(model.columns(words, inputs)).copy();
    return new Tagging(model.layer(), model.signature().labels(), lattice);
  }

  /**
   * Returns labels with probabilities, for a model that reads attributes, such as one from
   * CRFsuite.
   *
   * @param tokens each token's attributes with their values, which are 1 for plain ones
   * @throws IllegalArgumentException if the model reads words, or a value is not within 1e9 of zero
   */
  public Tagging inferAttributes(List<? extends Map<String, ? extends Number>> tokens) {
    if (!model.signature().columns().get(0).equals(Attributes.COLUMN)) {
      throw new IllegalArgumentException(
          "the model for '" + model.layer().name() + "' reads words, not attributes");
    }
    return infer(tokens.stream().map(Attributes::write).toList());
  }

  /**
   * Finds the sentences of a text and their words, with a tokenizer model such as {@code
   * en-token-2}.
   *
   * @throws IllegalArgumentException if the model labels words instead of finding them
   */
  public List<List<String>> segment(String text) {
    if (segmenter == null) {
      segmenter = new Segmenter(new TokenizerModel(model, List.of()));
    }
    List<List<String>> sentences = new ArrayList<>();
    segmenter.reset(new StringReader(text));
    try {
      while (segmenter.next()) {
        if (segmenter.sentence() == sentences.size()) {
          sentences.add(new ArrayList<>());
        }
        sentences.get(segmenter.sentence()).add(segmenter.word());
      }
    } catch (IOException e) {
      throw new UncheckedIOException("a string cannot fail to be read", e);
    }
    return sentences;
  }
}
