package io.github.lucenecrf.internal.chain;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.compiled.WindowWords;
import io.github.lucenecrf.internal.scan.Spacing;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thread's run of a {@link ModelChain} over a window of words. */
public final class ChainTagger {
  private static final char[] DIGITS = "0123456789".toCharArray();

  private final TokenColumn words = new TokenColumn();
  private final WindowWords lookups;
  private int[] spacings = new int[16]; // [words]
  private @Nullable TokenColumn spacingColumn; // the same as text, if a model reads it
  private final int context;
  private final LayerTagger[] taggers;
  private final @Nullable TokenColumn[] outputs; // [models]; null where no later model reads it

  /**
   * Makes a tagger with an empty window.
   *
   * @param posterior whether to take each word's most probable label, in place of Viterbi's
   * @param confident whether to work out confidences
   * @param remembers whether a name keeps its type until {@link #forget}
   */
  public ChainTagger(ModelChain chain, boolean posterior, boolean confident, boolean remembers) {
    context = chain.context();
    lookups = chain.words.newWindow();
    taggers = new LayerTagger[chain.size()];
    outputs = new TokenColumn[chain.size()];
    for (int m = 0; m < taggers.length; m++) {
      TokenColumn[] inputs =
          Arrays.stream(chain.sources(m)).mapToObj(this::column).toArray(TokenColumn[]::new);
      taggers[m] =
          new LayerTagger(
              chain.model(m),
              lookups,
              chain.dictionary(m),
              inputs,
              posterior,
              confident,
              remembers && chain.findsNames(m));
    }
  }

  private TokenColumn column(int source) {
    if (source == ModelChain.WORDS) {
      return words;
    } else if (source == ModelChain.SPACINGS) {
      spacingColumn = Objects.requireNonNullElseGet(spacingColumn, TokenColumn::new);
      return spacingColumn;
    }
    TokenColumn column = Objects.requireNonNullElseGet(outputs[source], TokenColumn::new);
    outputs[source] = column;
    return column;
  }

  /** The window, for the caller to fill. */
  public TokenColumn words() {
    return words;
  }

  /** Gives the {@link Spacing} before the word that was added last. */
  public void space(int spacing) {
    if (words.size() > spacings.length) {
      spacings = Arrays.copyOf(spacings, 2 * words.size());
    }
    spacings[words.size() - 1] = spacing;
  }

  /** Starts on a new text. */
  public void forget() {
    for (LayerTagger tagger : taggers) {
      tagger.forget();
    }
  }

  /** See {@link ModelChain#context}. */
  public int context() {
    return context;
  }

  public int size() {
    return taggers.length;
  }

  public LayerTagger layer(int model) {
    return taggers[model];
  }

  /** Labels the words from {@code from} on. Those before are context, and keep their results. */
  public void tag(int from) {
    lookups.moved();
    if (spacingColumn != null) {
      spacingColumn.truncate(0);
      for (int t = 0; t < words.size(); t++) {
        spacingColumn.addWord(DIGITS, spacings[t], spacings[t] + 1);
      }
    }
    for (int m = 0; m < taggers.length; m++) {
      taggers[m].tag(from);
      TokenColumn output = outputs[m];
      if (output != null) {
        taggers[m].writeColumn(output);
      }
    }
  }

  /** Removes the first words of a tagged window; the others keep their results. */
  public void dropFirst(int count) {
    words.dropFirst(count);
    System.arraycopy(spacings, count, spacings, 0, words.size());
    for (LayerTagger tagger : taggers) {
      tagger.keep(count, words.size());
    }
  }
}
