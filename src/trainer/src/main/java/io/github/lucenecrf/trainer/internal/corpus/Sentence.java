package io.github.lucenecrf.trainer.internal.corpus;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.scan.Spacing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of tokens, with where it was read. Immutable, provided nobody writes to its arrays. */
public final class Sentence {
  private final String source;
  private final int[] lines; // [tokens]
  private final String[][] columns; // [columns][tokens]
  private final @Nullable String @Nullable [] contractions;
  private final String @Nullable [] spacings; // [tokens], if the text is known

  /** Takes what {@link #contraction} returns for each token, or null if no token is part of one. */
  public Sentence(
      String source, int[] lines, String[][] columns, @Nullable String @Nullable [] contractions) {
    this(source, lines, columns, contractions, null);
  }

  private Sentence(
      String source,
      int[] lines,
      String[][] columns,
      @Nullable String @Nullable [] contractions,
      String @Nullable [] spacings) {
    this.spacings = spacings;
    this.source = source;
    this.lines = lines;
    this.columns = columns;
    this.contractions = contractions;
  }

  /** A sentence whose tokens all come from one line. */
  public static Sentence of(String source, int line, List<List<String>> columns) {
    int[] lines = new int[columns.get(0).size()];
    Arrays.fill(lines, line);
    return new Sentence(source, lines, toArrays(columns), null);
  }

  public int length() {
    return columns[0].length;
  }

  public int width() {
    return columns.length;
  }

  /** The line that a token was read from, counted from 1. */
  public int line(int token) {
    return lines[token];
  }

  /** A token's file and line, as error messages give them. */
  public String place(int token) {
    return source + ":" + lines[token];
  }

  /** A message that opens with a token's file and line. */
  @SuppressWarnings("AnnotateFormatMethod")
  public String at(int token, String format, Object... arguments) {
    return place(token) + ": " + String.format(Locale.ROOT, format, arguments);
  }

  /** The same, as an error. */
  public IOException fault(int token, String format, Object... arguments) {
    return new IOException(at(token, format, arguments));
  }

  public List<String> column(int index) {
    return Collections.unmodifiableList(Arrays.asList(columns[index]));
  }

  /**
   * Where several words are written as one ("do" and "n't"): for the first, the written form, a tab
   * and its MISC field; for the others, the empty string. Null for any other word.
   */
  public @Nullable String contraction(int token) {
    return contractions == null ? null : contractions[token];
  }

  /** The token after the last of the contraction that starts at this one. */
  public int contractionEnd(int token) {
    int end = token + 1;
    while (end < length() && "".equals(contraction(end))) {
      end++;
    }
    return end;
  }

  /** A token's value in each column. */
  public List<String> row(int token) {
    return Stream.of(columns).map(column -> column[token]).toList();
  }

  /** The same tokens with one column replaced. */
  public Sentence withColumn(int index, List<String> values) {
    List<List<String>> changed = columns();
    changed.set(index, values);
    return withColumns(changed);
  }

  /** The same tokens with other columns. */
  public Sentence withColumns(List<List<String>> values) {
    return new Sentence(source, lines, toArrays(values), contractions, spacings);
  }

  /** The same tokens with some of the columns, which are shared and not copied. */
  public Sentence pick(int[] picked) {
    return new Sentence(
        source,
        lines,
        Arrays.stream(picked).mapToObj(c -> columns[c]).toArray(String[][]::new),
        contractions,
        spacings);
  }

  /** The {@link Spacing} before each token: one space, unless a tokenizer cut them from text. */
  public List<String> spacings() {
    return spacings == null
        ? Collections.nCopies(length(), String.valueOf(Spacing.SPACE))
        : List.of(spacings);
  }

  public Sentence withSpacings(List<String> values) {
    return new Sentence(source, lines, columns, contractions, values.toArray(String[]::new));
  }

  /** Other tokens from the same place. */
  public Sentence withTokens(List<List<String>> values) {
    return of(source, lines[0], values);
  }

  private static String[][] toArrays(List<List<String>> values) {
    return values.stream().map(column -> column.toArray(String[]::new)).toArray(String[][]::new);
  }

  /** All columns, in a list that the caller may change. */
  public List<List<String>> columns() {
    return IntStream.range(0, width())
        .mapToObj(this::column)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The columns as a template reads them. */
  public TokenColumn[] tokenColumns() {
    return columns().stream().map(TokenColumn::of).toArray(TokenColumn[]::new);
  }
}
