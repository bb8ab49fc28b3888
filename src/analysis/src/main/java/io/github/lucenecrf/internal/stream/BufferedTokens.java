package io.github.lucenecrf.internal.stream;

import io.github.lucenecrf.internal.annotate.Annotation;
import io.github.lucenecrf.internal.annotate.WordSource;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.buffer.Words;
import io.github.lucenecrf.internal.label.LabelWriter;
import io.github.lucenecrf.internal.window.Window;
import java.io.IOException;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.analysis.TokenStream;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of any stream. They wait in a buffer, with all their attributes, while the words among
 * them are labelled.
 */
public final class BufferedTokens implements TaggedTokens, WordSource {
  /** Beyond one per word, the buffer holds this many tokens. */
  public static final int MAX_STACKED_TOKENS = 1 << 13;

  private final TokenStream input;
  private final LabelWriter labels;
  private final Annotation part;
  private final TokenBuffer tokens;
  private final @Nullable PunctuationDropper dropper;
  private final GraphWords graph;
  private final @Nullable TokenizerWords tokenizer;
  private @Nullable WordFinder finder; // chosen at a value's first token
  private final Words found = new Words(); // those before the first not given are in the window
  private int given;
  private int spent; // the tokens of the value that have left the buffer
  private int current; // the next token to hand out

  private boolean original; // the last word's token, whose place no other may take
  private boolean exhausted;

  /** The models read the words of the text, or without one those among the tokens. */
  public BufferedTokens(TokenStream input, @Nullable TokenizerText text, Tagger tagger) {
    this.input = input;
    labels = tagger.on(this, IntUnaryOperator.identity());
    part = labels.annotator.annotation;
    tokens = new TokenBuffer(input, !labels.writesType(), labels::overwrites);
    dropper = labels.discardsPunctuation ? new PunctuationDropper(input, tokens) : null;
    graph = new GraphWords(input);
    tokenizer = text == null ? null : new TokenizerWords(input, text);
  }

  @Override
  public void reset() throws IOException {
    release();
    graph.reset();
    finder = null;
    exhausted = false;
    if (dropper != null) {
      dropper.reset();
    }
    if (tokenizer != null) {
      tokenizer.catchUp();
    }
  }

  @Override
  public void release() {
    labels.annotator.release();
    tokens.terms().truncate(0);
    tokens.terms().shrinkTo(Window.IDLE_CHARS);
    found.clear(Window.IDLE_CHARS);
    given = 0;
    spent = 0;
    current = 0;
    if (tokenizer != null) {
      tokenizer.release();
    }
  }

  @Override
  public boolean next() throws IOException {
    while (advance()) {
      int token = current++;
      tokens.restore(token);
      if (dropper == null || dropper.keep(token)) {
        int word = tokens.word(token) - part.words.number(0);
        labels.write(word, part.words.token(word) == spent + token, tokens.increment(token) > 0);
        return true;
      }
    }
    return false;
  }

  /** Reads on until the current token has its labels; false if there is none. */
  private boolean advance() throws IOException {
    while (current == tokens.size() || tokens.word(current) >= part.words.number(part.to)) {
      tokens.dropFirst(current);
      found.dropFirst(given);
      spent += current;
      current = 0;
      given = 0;
      if (tokens.size() > 0) {
        labels.slide();
      } else if (exhausted) {
        return false;
      } else {
        take();
      }
    }
    return true;
  }

  @Override
  public void end() {
    if (dropper != null) {
      dropper.end();
    }
  }

  /** Only the word after it shows that a word has all its tokens. */
  @Override
  public int peek() throws IOException {
    while (found.size() <= given + 1 && !exhausted && !isFull()) {
      take();
    }
    return given < found.size() ? found.sentence(given) : exhausted ? END : BLOCKED;
  }

  private boolean isFull() {
    int size = tokens.size();
    return (size > MAX_STACKED_TOKENS
            && size - (tokens.word(size - 1) - tokens.word(0)) > MAX_STACKED_TOKENS)
        || tokens.terms().totalLength() >= Window.MAX_CHARS;
  }

  @Override
  public void moveTo(Words window) {
    int token = found.token(given) - spent;
    window.text.addWord(token < 0 ? found.text : tokens.terms(), token < 0 ? given : token);
    window.place(found, given);
    if (++given == found.size()) {
      found.dropFirst(given); // so that no later token changes it
      given = 0;
    }
  }

  /**
   * Buffers the input's next token. Its term is read for its word if it is the best form so far.
   */
  private void take() throws IOException {
    if (finder == null) {
      tokens.bindAttributes();
    }
    exhausted = !input.incrementToken();
    if (finder == null) {
      finder = tokenizer != null && tokenizer.hasWords() ? tokenizer : graph;
    }
    if (exhausted) {
      finder.seeEnd(found);
      return;
    }
    int before = found.size();
    WordFinder.Role role = finder.see(found);
    int word = found.size() - 1;
    int token = tokens.size();
    tokens.save(found.number(word));
    original &= found.size() == before;
    if (role == WordFinder.Role.OTHER || original || word < 0) {
      return;
    }
    int read = found.token(word) - spent;
    original = role == WordFinder.Role.ORIGINAL;
    if (read < 0
        || original
        || isMadeFrom(tokens.terms(), read, token, found.end(word) - found.start(word))) {
      found.setToken(word, spent + token);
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
}
