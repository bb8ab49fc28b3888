package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Says what a file looks like that is in none of the formats, and what to do with it. */
final class Lookalikes {
  private static final String CONVERT =
      "write it as JSON Lines, such as {\"text\": \"Ann ran\", \"spans\": [[0, 3, \"PER\"]]}";

  private record Kind(String pattern, String description) {}

  /** A file is of the first kind whose pattern a tenth of its lines have. */
  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "^\\s*+(\\w++\\s*+=\\s*+)?(\\[*+\\([\"']\\S|\\[*+\\{'|\\[++')|[\"']entities[\"']\\s*+:",
              "Python data; save it with json.dump"),
          new Kind(
              "^\\s*+\\(\\s*+\\(?[A-Z][A-Z-]*+\\s++\\(\\S",
              "bracketed syntax trees; convert them to CoNLL-U, or to word/TAG"),
          new Kind(
              "</\\w[^<>]*+>",
              "text with XML or HTML tags; if they mark spans, put each text into an element, and all into one root"),
          new Kind(
              "\\]\\([^()]++\\)",
              "Markdown, or Rasa's examples; for those, put '## intent:NAME' first and a dash before each"),
          new Kind(
              "^\\s*+(- )?[a-z_]++:( [^ ]++)?$",
              "YAML; of that, only Rasa's with the key nlu is read"),
          new Kind("^[0-9]++\\|[ta]\\|", "PubTator; " + CONVERT),
          new Kind(
              "[\\[{<][\\p{L}@{\\[]|\\p{L}[\\]}>]|\\p{L}[|\\\\#:=^/_][A-Z][A-Z-]",
              "text with marks of its own; " + CONVERT));

  private static final Pattern UNSPACED_WORD =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー]{1,6}|[\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}]{1,10}");

  /** Tokens of text that is prepared for language models. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)</?(unk|s|p|eos|bos|pad|num|url|user)>");

  private static final String SAVE_DATASET = "save it with Dataset.to_json";
  private static final Map<String, String> BINARY =
      Map.of(
          "spacy", "spaCy's DocBin; save each document's Doc.to_json as a line of JSON",
          "parquet", "a Parquet table; " + SAVE_DATASET,
          "arrow", "an Arrow table; " + SAVE_DATASET,
          "xlsx", "an Excel workbook; save it as CSV",
          "zip", "an archive; unpack it, and name the folder");

  private Lookalikes() {}

  /** The error for a file that is no text: a better one, if its name says what it is. */
  static IOException notText(Path file, IOException cause) {
    String kind = BINARY.get(file.toString().replaceFirst(".*\\.", ""));
    return kind == null || !Files.isReadable(file)
        ? cause
        : new IOException(file + ": this is no text. It looks like " + kind + ".", cause);
  }

  /** Refuses lines that have marks which plain words would not. */
  static void checkUnmarked(Reading reading, List<String> rows) throws IOException {
    List<String> bare = rows.stream().map(row -> PLACEHOLDER.matcher(row).replaceAll("")).toList();
    for (Kind kind : KINDS) {
      if (10 * bare.stream().filter(Pattern.compile(kind.pattern).asPredicate()).count()
          > rows.size()) {
        throw refusal(reading, kind.description);
      }
    }
  }

  /**
   * Refuses lines that no tokenizer seems to have cut. The signs of one are spaces in a script that
   * has none, and punctuation that stands apart.
   */
  static void checkSegmented(Reading reading, List<String> rows) throws IOException {
    checkUnmarked(reading, rows);
    List<String> tokens =
        rows.stream().flatMap(row -> Lines.words(row.replace('\u3000', ' ')).stream()).toList();
    long apart = count(tokens, Pattern.compile("[,.!?;，。！？、।؟،]"));
    long attached =
        count(tokens, Pattern.compile(".*\\p{L}([,;]|[，。！？、].*)"))
            + count(rows, Pattern.compile(".*\\p{L}[.!?]"));
    if (2 * count(tokens, UNSPACED_WORD) > tokens.size()) {
      return;
    } else if (attached > apart) {
      throw refusal(
          reading,
          "running text with no labels; mark its spans in a tool such as Doccano or Label Studio, or tag it with `crf tag --text`");
    } else if (apart == 0 && reading.reader.use == CorpusReader.Use.LEARN) {
      throw refusal(
          reading,
          "lines of words with no labels; to learn a tokenizer from them, pass --preset segment");
    }
  }

  private static long count(List<String> texts, Pattern pattern) {
    return texts.stream().filter(pattern.asMatchPredicate()).count();
  }

  /** Refuses a table whose rows are no tokens. */
  static void checkTokens(Reading reading, Corpus corpus) throws IOException {
    List<String> words =
        corpus.sentences().stream().flatMap(s -> s.column(0).stream()).limit(1000).toList();
    if (2 * count(words, Pattern.compile("\\[['\"].*\\]")) > words.size()) {
      throw refusal(
          reading,
          "lists that pandas has printed; save them with to_json(path, orient='records', lines=True)");
    } else if (2 * words.stream().filter(word -> Lines.words(word).size() > 2).count()
        > words.size()) {
      throw refusal(
          reading,
          "a whole text on each row, where a token is expected; to label parts of texts, "
              + CONVERT);
    }
  }

  private static IOException refusal(Reading reading, String looksLike) {
    return reading.fault(
        1,
        "the format is not known. It looks like %s. If it is a known one, name it with --format.",
        looksLike);
  }
}
