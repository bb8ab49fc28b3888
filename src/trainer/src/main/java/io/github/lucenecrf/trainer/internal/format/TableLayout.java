package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.TagSets;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a table with a token per row has its words, labels and sentences.
 *
 * @param names the header's cells, or none
 * @param word the column of the tokens
 */
record TableLayout(Table table, List<String> names, int width, int word) {
  static final int NONE = -1;
  private static final Pattern SENTENCE =
      Pattern.compile("(sentence|sent|sequence|seq)(id|idx|index|no|nr|num|number)?");
  private static final Pattern DOCUMENT =
      Pattern.compile("(doc|document|file)(id|idx|no|nr|name)?");
  private static final Pattern ID = Pattern.compile("(\\p{L}++[ :#_-]*+)?[0-9]++");
  private static final List<String> WORD =
      List.of("word", "words", "token", "tokens", "form", "text");
  private static final Pattern LABEL = Pattern.compile("(label|tag|nertag)s?|ner|entity");
  private static final Pattern OTHER_LABEL =
      Pattern.compile(
          "(bio|iob2?|bioes|biluo|ner?|entity|[ux]?pos|chunk)(tag|label|type)?s?|class|annotation");
  private static final Pattern ASIDE = Pattern.compile("(note|comment|remark)s?|annotator|source");

  /** A title, or Excel's {@code sep=} line, may come before the header. */
  private static final int MAX_LINES_BEFORE_HEADER = 6;

  /** Finds a header, or else a table that would be misread as plain columns. */
  static Optional<TableLayout> of(TextFile file) {
    List<String> lines =
        file.text().lines().limit(MAX_LINES_BEFORE_HEADER).map(Lines::clean).toList();
    String first = lines.stream().filter(line -> !line.isEmpty()).findFirst().orElse("");
    Stream<Optional<TableLayout>> known =
        IntStream.range(0, lines.size())
            .boxed()
            .flatMap(at -> ",;\t| ".chars().mapToObj(c -> underHeader(file, lines, at, (char) c)));
    Stream<Optional<TableLayout>> others =
        (first.contains("\t") ? "\t" : ",; ")
            .chars()
            .filter(c -> first.indexOf(c) >= 0 && !first.matches("(#|-DOCSTART-).*"))
            .mapToObj(c -> withoutKnownHeader(file, lines.indexOf(first), (char) c));
    return Stream.concat(known, others).flatMap(Optional::stream).findFirst();
  }

  private static List<String> cells(String line, char delimiter) {
    return (delimiter == ' ' ? Lines.words(line) : Lines.split(line, delimiter))
        .stream().map(name -> name.replace("\"", "").strip()).toList();
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private static int find(List<String> names, Pattern pattern) {
    return IntStream.range(0, names.size())
        .filter(c -> pattern.matcher(key(names.get(c))).matches())
        .min()
        .orElse(NONE);
  }

  private static Optional<TableLayout> underHeader(
      TextFile file, List<String> lines, int at, char delimiter) {
    List<String> names = new ArrayList<>(cells(lines.get(at), delimiter));
    List<String> keys = names.stream().map(TableLayout::key).toList();
    int word =
        WORD.stream().filter(keys::contains).mapToInt(keys::indexOf).findFirst().orElse(NONE);
    if (word == NONE || (delimiter == ' ' && lines.get(at).startsWith("#"))) {
      return Optional.empty();
    }
    Table table = new Table(file, delimiter, at + 1);
    boolean numbered = find(names, SENTENCE) != NONE;
    int label =
        IntStream.concat(
                IntStream.of(find(names, LABEL), find(names, OTHER_LABEL)).filter(c -> c != NONE),
                IntStream.range(0, names.size())
                    .filter(c -> c != word && isHeading(names.get(c), table.column(c))))
            .findFirst()
            .orElse(NONE);
    if (!numbered && label == NONE) {
      return Optional.empty();
    }
    if (table.quoted
        && Lines.isBlank(delimiter)
        && table.hasWidth(names.size() + 1)
        && areNumbers(table.column(0))
        && !table.column(names.size()).stream().allMatch(String::isEmpty)) {
      names.add(0, ""); // R gives its row numbers no name
      return Optional.of(new TableLayout(table, names, names.size(), word + 1));
    }
    // "text" could be a token and "entity" its label. But then rows like it would come before it,
    // or other tokens would have that label too.
    boolean sure =
        (numbered && delimiter != ' ')
            || (table.hasWidth(names.size())
                && (numbered
                    || Collections.frequency(table.column(label), names.get(label))
                        <= Collections.frequency(table.column(word), names.get(word)))
                && lines.subList(0, at).stream()
                    .noneMatch(
                        line ->
                            Lines.isBlank(delimiter)
                                && cells(line, delimiter).size() == names.size()));
    return sure ? Optional.of(new TableLayout(table, names, names.size(), word)) : Optional.empty();
  }

  private static Optional<TableLayout> withoutKnownHeader(TextFile file, int at, char delimiter) {
    Table table = new Table(file, delimiter, at);
    List<String> first = table.sample.isEmpty() ? List.of() : table.sample.get(0).cells();
    int width = first.size();
    if (width < 2 || !table.hasWidth(width)) {
      return Optional.empty();
    }
    List<String> labels = table.column(width - 1);
    Set<String> rest = new HashSet<>(labels.subList(1, labels.size()));
    boolean headed =
        isHeading(labels.get(0), labels.subList(1, labels.size()))
            || (find(first, LABEL) == width - 1
                && rest.contains("O")
                && !rest.contains(labels.get(0)));
    Table body = headed ? new Table(file, delimiter, at + 1) : table;
    int word =
        IntStream.range(0, width - 2)
            .filter(c -> !areIds(body.column(c)))
            .findFirst()
            .orElse(width - 2);
    TableLayout layout = new TableLayout(body, headed ? first : List.of(), width, word);
    boolean evident =
        Lines.isBlank(delimiter)
            ? table.quoted || (layout.sentence() != NONE && !layout.countsTokens())
            : rest.contains("O") || (!rest.isEmpty() && TagSets.layerOf(rest).isPresent());
    return headed || evident ? Optional.of(layout) : Optional.empty();
  }

  /** Whether a cell stands above labels that mark spans, and is none of them. */
  private static boolean isHeading(String cell, List<String> below) {
    return cell.matches("(?=.*\\p{Ll})\\p{L}{3}[\\p{L} _]*")
        && below.contains("O")
        && below.stream().noneMatch(label -> label.endsWith(cell) || label.startsWith(cell))
        && Spellings.markSpans(below, false);
  }

  /** Numbers, or the like of "s1" and "Sentence: 1", perhaps on a sentence's first row alone. */
  private static boolean areIds(List<String> cells) {
    return cells.stream().anyMatch(ID.asMatchPredicate())
        && cells.stream().allMatch(cell -> isMissing(cell) || ID.matcher(cell).matches());
  }

  /** R writes NA in an empty cell. */
  static boolean isMissing(String cell) {
    return cell.isEmpty() || cell.equals("NA");
  }

  /** The column of documents, in each of which the sentences' numbers may start again. */
  int document() {
    return find(names, DOCUMENT);
  }

  private static boolean areNumbers(List<String> cells) {
    return cells.stream().allMatch(cell -> cell.matches("[0-9]{1,9}"));
  }

  /**
   * The column that shows where a sentence starts: by its name, or, if there are no blank rows, one
   * before the words whose ids repeat.
   */
  int sentence() {
    return find(names, SENTENCE) != NONE || table.hasBreaks()
        ? find(names, SENTENCE)
        : IntStream.range(0, word)
            .filter(
                c ->
                    areIds(table.column(c))
                        && 3 * Set.copyOf(table.column(c)).size() <= 2 * table.column(c).size())
            .max()
            .orElse(NONE);
  }

  /** Whether that column numbers the tokens of each sentence, and so changes with most rows. */
  boolean countsTokens() {
    if (sentence() == NONE || find(names, SENTENCE) != NONE) {
      return false;
    }
    List<String> cells = table.column(sentence());
    return cells.stream().noneMatch(TableLayout::isMissing)
        && 2
                * IntStream.range(1, cells.size())
                    .filter(i -> !cells.get(i).equals(cells.get(i - 1)))
                    .count()
            > cells.size();
  }

  /** The columns to keep: the word first and the label last. One without a name is padding. */
  List<Integer> order() {
    int sentence = sentence();
    List<Integer> order =
        IntStream.range(0, width)
            .filter(
                c ->
                    names.isEmpty()
                        ? c > word
                        : c != word && c != sentence && !key(names.get(c)).isEmpty())
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    Integer label = names.isEmpty() ? NONE : label(order);
    if (order.remove(label)) {
      order.add(label);
    }
    order.add(0, word);
    return order;
  }

  /** By its name; else by its spans, unless known tags come last; else the last that is no note. */
  private int label(List<Integer> columns) {
    IntPredicate named = c -> LABEL.matcher(key(names.get(c))).matches();
    IntPredicate spans =
        c -> table.column(c).contains("O") && Spellings.markSpans(table.column(c), true);
    return Stream.<IntPredicate>of(
            named.and(c -> !areNumbers(table.column(c))),
            named,
            spans.and(
                c -> TagSets.layerOf(Set.copyOf(table.column(Collections.max(columns)))).isEmpty()),
            c -> !ASIDE.matcher(key(names.get(c))).matches())
        .flatMapToInt(sign -> columns.stream().mapToInt(c -> c).filter(sign).max().stream())
        .findFirst()
        .orElse(NONE);
  }
}
