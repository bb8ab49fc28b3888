package io.github.lucenecrf.internal.label;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.span.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The current token's label in each layer: what stands behind the public label attribute. */
public final class TokenLabels {
  public static final int WHOLE_WORD = -1;
  public static final int NO_SENTENCE = -1;

  /** One layer's label. It is reused from token to token. */
  private static final class Entry {
    final SpanWords words = new SpanWords();
    Layer layer;
    int label;
    int span;
    float confidence;
    float spanConfidence;

    Entry(Layer layer) {
      this.layer = layer;
    }
  }

  /** It describes the stream and not the token, so it is never cleared or copied. */
  public final StreamLayers streamLayers;

  private final List<Entry> entries = new ArrayList<>(0);
  private int size; // of the entries, those that this token has

  /**
   * For a standard term, a number that it shares with the other terms of its word; else {@link
   * #WHOLE_WORD}.
   */
  public int word = WHOLE_WORD;

  /** A number that the token shares with the others of its sentence, as the tagger cut them. */
  public int sentence = NO_SENTENCE;

  /** Whether the token is a lemma that is stacked on its word. */
  public boolean isLemma;

  private final Chars longWord = new Chars(); // empty if there is none

  // Most consumers never look, so a filter only points at its results, to be copied on demand.
  private @Nullable LabelWriter writer;
  private boolean pointing;
  private boolean fetched; // the labels, though not the words of their spans

  public TokenLabels(StreamLayers streamLayers) {
    this.streamLayers = streamLayers;
  }

  /** Takes the writer's next labels, in place of any that layers of the same names had. */
  void point(LabelWriter results) {
    detach();
    if (writer != results) {
      writer = results;
    }
    pointing = true;
    fetched = false;
  }

  private void fetch() {
    for (int model = 0;
        pointing && !fetched && writer != null && model < writer.part.layers.length;
        model++) {
      put(
          writer.layer(model),
          writer.label(model),
          writer.span(model),
          writer.confidence(model),
          writer.spanConfidence(model));
    }
    fetched = true;
  }

  /** Copies all that is only pointed at, so that the tagger may move on. */
  void detach() {
    if (pointing && writer != null) {
      fetch();
      for (int model = 0; model < writer.part.layers.length; model++) {
        writer.fill(model, Objects.requireNonNull(find(writer.layer(model).name())).words);
      }
      writer.copyLongWord(longWord);
      pointing = false;
    }
  }

  /**
   * The whole word, if the token is the first of several terms of one in a script without spaces.
   */
  public @Nullable Chars longWord() {
    if (pointing && writer != null) {
      writer.copyLongWord(longWord);
    }
    return longWord.length() == 0 ? null : longWord;
  }

  /** The words of the token's window, for the first who asks in that window; else null. */
  public @Nullable TokenColumn freshWords() {
    if (writer == null || !writer.fresh) {
      return null;
    }
    writer.fresh = false;
    return writer.part.words.text;
  }

  private Entry put(Layer layer, int label, int span, float confidence, float spanConfidence) {
    Entry entry = find(layer.name());
    if (entry == null) {
      if (size == entries.size()) {
        entries.add(new Entry(layer));
      }
      entry = entries.get(size++);
    }
    entry.layer = layer;
    entry.label = label;
    entry.span = span;
    entry.confidence = confidence;
    entry.spanConfidence = spanConfidence;
    entry.words.clear();
    return entry;
  }

  /** The token's label in a layer as {@code span << 32 | label}, or -1 if it has none. */
  public long spanAndLabel(Layer layer) {
    for (int model = 0; pointing && writer != null && model < writer.part.layers.length; model++) {
      if (writer.layer(model) == layer) {
        return (long) writer.span(model) << 32 | writer.label(model);
      }
    }
    Entry entry = get(layer.name());
    return entry == null || entry.layer != layer ? -1 : (long) entry.span << 32 | entry.label;
  }

  /** What the token brings to its span in a layer; null if that is only its term. */
  public @Nullable SpanWords spanWords(Layer layer) {
    detach();
    Entry entry = find(layer.name());
    return entry == null || entry.words.words.size() == 0 ? null : entry.words;
  }

  /** The token keeps its labels, but no longer stands for the word that they came from. */
  public void forgetWords() {
    detach();
    longWord.truncate(0);
    for (int i = 0; i < size; i++) {
      entries.get(i).words.clear();
    }
  }

  private @Nullable Entry get(String layer) {
    fetch();
    return find(layer);
  }

  private @Nullable Entry find(String layer) {
    for (int i = 0; i < size; i++) {
      if (entries.get(i).layer.name().equals(layer)) {
        return entries.get(i);
      }
    }
    return null;
  }

  public List<String> layers() {
    fetch();
    return entries.stream().limit(size).map(entry -> entry.layer.name()).toList();
  }

  public @Nullable String label(String layer) {
    Entry entry = get(layer);
    return entry == null ? null : entry.layer.label(entry.label);
  }

  public float confidence(String layer) {
    Entry entry = get(layer);
    return entry == null ? Float.NaN : entry.confidence;
  }

  public float spanConfidence(String layer) {
    Entry entry = get(layer);
    return entry == null ? Float.NaN : entry.spanConfidence;
  }

  public void clear() {
    pointing = false;
    word = WHOLE_WORD;
    sentence = NO_SENTENCE;
    isLemma = false;
    longWord.truncate(0);
    size = 0;
  }

  /** A cheaper {@link #copyTo}, whose copy holds only until the tagger's next token. */
  public void lendTo(TokenLabels other) {
    if (pointing && writer != null && size == 0) {
      other.clear();
      other.point(writer);
      other.word = word;
      other.sentence = sentence;
      other.isLemma = isLemma;
    } else {
      copyTo(other);
    }
  }

  public void copyTo(TokenLabels other) {
    detach();
    if (other == this) {
      return;
    }
    other.clear();
    other.word = word;
    other.sentence = sentence;
    other.isLemma = isLemma;
    other.longWord.append(longWord.array(), 0, longWord.length());
    for (int i = 0; i < size; i++) {
      Entry entry = entries.get(i);
      entry.words.copyTo(
          other.put(entry.layer, entry.label, entry.span, entry.confidence, entry.spanConfidence)
              .words);
    }
  }
}
