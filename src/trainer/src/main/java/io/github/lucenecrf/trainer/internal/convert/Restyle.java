package io.github.lucenecrf.trainer.internal.convert;

import io.github.lucenecrf.internal.characters.Punctuation;
import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.internal.span.SpanTag;
import io.github.lucenecrf.trainer.internal.corpus.Contractions;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Rewrites labelled text as it reaches a tagger in the wild. Training on such copies keeps a model
 * accurate there; testing on them measures it.
 */
public enum Restyle {
  /** All in lower case, as in queries. */
  LOWER,
  /** All in capitals, as in headings. */
  UPPER,
  /**
   * A contraction or possessive, such as "don't" or "du", as one token with its first word's
   * labels.
   */
  CONTRACT,
  /** As {@link #CONTRACT}, but a possessive stays a token, as the tokenizer leaves it. */
  CONTRACT_VERBS,
  /** Without punctuation tokens, as most Lucene tokenizers leave text. */
  UNPUNCTUATE,
  /** Four sentences to a sequence, as when nothing marks where they end. */
  RUN_ON,
  /** Pieces of one to four tokens, as in queries. No span is cut. */
  FRAGMENTS;

  private static final int RUN_ON_SENTENCES = 4;

  public List<Sentence> apply(List<Sentence> sentences) {
    return switch (this) {
      case LOWER -> respell(sentences, word -> word.toLowerCase(Locale.ROOT));
      case UPPER -> respell(sentences, word -> word.toUpperCase(Locale.ROOT));
      case CONTRACT -> sentences.stream().map(s -> contract(s, true)).toList();
      case CONTRACT_VERBS -> sentences.stream().map(s -> contract(s, false)).toList();
      case UNPUNCTUATE -> sentences.stream().flatMap(s -> unpunctuate(s).stream()).toList();
      case RUN_ON -> runOn(sentences);
      case FRAGMENTS -> sentences.stream().flatMap(s -> fragments(s).stream()).toList();
    };
  }

  private static List<Sentence> respell(List<Sentence> sentences, UnaryOperator<String> spelling) {
    return sentences.stream()
        .map(s -> s.withColumn(0, s.column(0).stream().map(spelling).toList()))
        .toList();
  }

  private static Sentence contract(Sentence sentence, boolean possessives) {
    List<String> words = new ArrayList<>(sentence.column(0));
    List<Integer> kept = new ArrayList<>();
    for (int t = 0; t < sentence.length(); t++) {
      if (Contractions.joins(sentence, t, possessives)) {
        int first = kept.get(kept.size() - 1);
        words.set(first, Contractions.written(sentence, first, t + 1));
      } else {
        kept.add(t);
      }
    }
    List<List<String>> columns = sentence.columns();
    columns.set(0, words);
    return select(sentence, columns, kept);
  }

  private static List<Sentence> fragments(Sentence sentence) {
    List<Sentence> pieces = new ArrayList<>();
    Random lengths = new Random(sentence.column(0).hashCode());
    List<Span> spans = Span.read(sentence.column(sentence.width() - 1));
    for (int from = 0, to; from < sentence.length(); from = to) {
      to = Math.min(sentence.length(), from + 1 + lengths.nextInt(4));
      for (Span span : spans) {
        to = span.start() < to && to < span.end() ? span.end() : to;
      }
      pieces.add(select(sentence, sentence.columns(), IntStream.range(from, to).boxed().toList()));
    }
    return pieces;
  }

  private static Optional<Sentence> unpunctuate(Sentence sentence) {
    List<String> words = sentence.column(0);
    List<Integer> kept =
        IntStream.range(0, words.size())
            .filter(t -> !Punctuation.isToken(words.get(t).toCharArray(), 0, words.get(t).length()))
            .boxed()
            .toList();
    return kept.isEmpty()
        ? Optional.empty()
        : Optional.of(select(sentence, sentence.columns(), kept));
  }

  private static Sentence select(
      Sentence sentence, List<List<String>> columns, List<Integer> kept) {
    List<List<String>> selected = new ArrayList<>();
    for (List<String> column : columns) {
      boolean spans = !selected.isEmpty() && SpanTag.marksSpans(column);
      selected.add(spans ? selectSpans(column, kept) : kept.stream().map(column::get).toList());
    }
    return sentence.withTokens(selected);
  }

  /** The kept tokens' labels in IOB2, so that a span whose first token is gone still begins. */
  private static List<String> selectSpans(List<String> labels, List<Integer> kept) {
    String[] all = new String[labels.size()];
    Arrays.fill(all, "O");
    Set<Integer> keep = new HashSet<>(kept);
    for (Span span : Span.read(labels)) {
      String role = "B-";
      for (int t = span.start(); t < span.end(); t++) {
        all[t] = role + span.type();
        role = keep.contains(t) ? "I-" : role;
      }
    }
    return kept.stream().map(t -> all[t]).toList();
  }

  private static List<Sentence> runOn(List<Sentence> sentences) {
    List<Sentence> result = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i += RUN_ON_SENTENCES) {
      List<Sentence> group =
          sentences.subList(i, Math.min(sentences.size(), i + RUN_ON_SENTENCES)).stream()
              .map(s -> select(s, s.columns(), IntStream.range(0, s.length()).boxed().toList()))
              .toList();
      result.add(
          group
              .get(0)
              .withTokens(
                  IntStream.range(0, group.get(0).width())
                      .mapToObj(c -> group.stream().flatMap(s -> s.column(c).stream()).toList())
                      .toList()));
    }
    return result;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
