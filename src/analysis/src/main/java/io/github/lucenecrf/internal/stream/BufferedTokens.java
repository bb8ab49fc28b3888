package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.label.LabelWriter;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.analysis.TokenStream;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of any stream. They wait in a buffer, with all their attributes, while the words among
 * them are labelled.
 */
public final class BufferedTokens extends TaggedTokens {
  /** Beyond one per word, a window holds this many stacked tokens. */
  public static final int MAX_STACKED_TOKENS = 1 << 13;

  private static final int NO_WORD = Integer.MAX_VALUE;

  private final @Nullable PunctuationDropper dropper;
  private final TokenStream input;
  private final TokenBuffer tokens;
  private final GraphWords graph;
  private final @Nullable SourceWords source;
  private WordFinder finder;

  private int[] wordOf = new int[16]; // [tokens]: word << 1 | 1 if the models read its term
  private int current; // the token last handed out
  private int ready; // tokens before this one have their labels
  private int read; // the token whose term is the last word, or negative
  private boolean original; // no other token may take its place
  private boolean waiting; // the last token's word is not yet in the window
  private boolean started;
  private boolean exhausted;

  /** The models read the words of the source, or without one those among the tokens. */
  public BufferedTokens(
      TokenStream input,
      @Nullable WordSource words,
      LabelWriter labels,
      int size,
      boolean discardPunctuation) {
    super(labels, size);
    this.input = input;
    tokens = new TokenBuffer(input, !labels.writesType(), labels::overwrites);
    dropper = discardPunctuation ? new PunctuationDropper(input, tokens) : null;
    graph = new GraphWords(input, discardPunctuation);
    source = words == null ? null : new SourceWords(input, new WordLog(words), discardPunctuation);
    finder = graph;
  }

  @Override
  public void reset() {
    if (dropper != null) {
      dropper.reset();
    }
    release();
    graph.reset();
    finder = graph;
    started = false;
    exhausted = false;
  }

  @Override
  public void release() {
    super.release();
    tokens.terms().truncate(0);
    tokens.terms().shrinkTo(IDLE_CHARS);
    current = -1;
    ready = 0;
    waiting = false;
    if (source != null) {
      source.reset();
    }
  }

  @Override
  public boolean next() throws IOException {
    while (advance()) {
      if (dropper == null || dropper.keep(current)) {
        labels.write(
            wordOf[current] >> 1, (wordOf[current] & 1) != 0, tokens.increment(current) > 0);
        return true;
      }
    }
    return false;
  }

  @Override
  public void end() {
    if (dropper != null) {
      dropper.end();
    }
  }

  private boolean advance() throws IOException {
    current++;
    while (current >= ready) {
      if (exhausted && ready == tokens.size()) {
        current = ready;
        return false;
      }
      tokens.dropFirst(ready);
      System.arraycopy(wordOf, ready, wordOf, 0, tokens.size());
      read -= ready;
      current = 0;
      ready = 0;
      slide();
      ready = tokens.size();
      while (ready > 0 && wordOf[ready - 1] >> 1 >= to()) {
        ready--;
      }
    }
    tokens.restore(current);
    return true;
  }

  @Override
  protected void dropFirst(int count) {
    super.dropFirst(count);
    for (int token = 0; token < tokens.size() - (waiting ? 1 : 0); token++) {
      wordOf[token] -= count << 1;
    }
  }

  @Override
  protected Stop fill(int limit) throws IOException {
    while (items.size() < limit) {
      if (isFull()) {
        return Stop.CAP;
      } else if (finder.hasWord()) {
        if (items.size() > 0 && finder.beginsSentence()) {
          return Stop.END;
        }
        labels.tagger.space(finder.addWord(tokens.terms(), items, places));
        read = -1;
        original = false;
      } else if (exhausted) {
        return Stop.END;
      } else if (tokens.size() - (items.size() - from()) >= MAX_STACKED_TOKENS
          || tokens.terms().totalLength() >= MAX_CHARS) {
        return Stop.CAP; // the last word stays as context, so more tokens may be stacked on it
      } else {
        take();
      }
      if (waiting && !finder.hasWord()) {
        place(tokens.size() - 1);
      }
    }
    return Stop.FULL;
  }

  /** Buffers the input's next token. */
  private void take() throws IOException {
    if (!started) {
      tokens.bindAttributes();
    }
    exhausted = !input.incrementToken();
    if (!started && source != null && source.hasWords()) {
      finder = source;
    }
    started = true;
    if (exhausted) {
      finder.seeEnd();
      return;
    }
    finder.see();
    if (finder.takesBack() && items.size() > from()) {
      forgetRead();
      items.truncate(items.size() - 1);
      places.dropLast();
    }
    if (tokens.size() == wordOf.length) {
      wordOf = Arrays.copyOf(wordOf, 2 * wordOf.length);
    }
    wordOf[tokens.size()] = NO_WORD;
    tokens.save();
    waiting = true;
  }

  /** Gives a token to the last word. Its term becomes the word if it is the best form so far. */
  private void place(int token) {
    int word = items.size() - 1;
    wordOf[token] = word << 1;
    waiting = false;
    WordFinder.Role role = finder.role();
    if (role == WordFinder.Role.OTHER || original || word < from()) {
      return;
    }
    TokenColumn terms = tokens.terms();
    original = role == WordFinder.Role.ORIGINAL;
    boolean added = finder == graph && read < 0; // the word came from this very token
    if (read < 0
        || original
        || isMadeFrom(terms, read, token, places.end(word) - places.start(word))) {
      forgetRead();
      read = token;
      wordOf[token] |= 1;
      if (!added && !items.matches(word, terms.chars(), terms.start(token), terms.end(token))) {
        items.truncate(word);
        items.addWord(terms, token);
      }
    }
  }

  /**
   * Some filters put the term that they make before the word: its n-grams, or it without accents.
   */
  private static boolean isMadeFrom(TokenColumn terms, int first, int later, int written) {
    char[] chars = terms.chars();
    if (isAscii(terms, first) && !isAscii(terms, later)) {
      return true;
    }
    int length = terms.end(first) - terms.start(first);
    int spare = terms.end(later) - terms.start(later) - length;
    for (int at = terms.start(later);
        spare > 0 && length + spare <= written && at + length <= terms.end(later);
        at++) {
      if (terms.matches(first, chars, at, at + length)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAscii(TokenColumn terms, int token) {
    int all = 0;
    for (int i = terms.start(token); i < terms.end(token); i++) {
      all |= terms.chars()[i];
    }
    return all < 0x80;
  }

  private void forgetRead() {
    if (read >= 0) {
      wordOf[read] &= ~1;
    }
  }
}
