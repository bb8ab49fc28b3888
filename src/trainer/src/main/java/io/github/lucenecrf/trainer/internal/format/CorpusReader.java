package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.language.Language;
import io.github.lucenecrf.internal.span.SpanTag;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Cutter;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.InputFiles;
import io.github.lucenecrf.trainer.internal.corpus.Languages;
import io.github.lucenecrf.trainer.internal.corpus.Passage;
import io.github.lucenecrf.trainer.internal.corpus.SpanFit;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import io.github.lucenecrf.trainer.internal.corpus.TextStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads corpora from files, folders and standard input, with the user's overrides. */
public final class CorpusReader {
  /** What the files are read for. The more depends on them, the more is refused. */
  public enum Use {
    /** Their words alone: any lines of words will do, and labels are not respelt. */
    WORDS,
    LABELS,
    LEARN
  }

  static final String STANDARD_INPUT = "standard input";
  public static final String KEEP_TOKENS = "none";

  // Each is detected if it is null.
  public @Nullable Format format;
  public @Nullable Charset encoding;

  /**
   * The model that cuts text into words, and with it tokens that have spans for labels; or {@link
   * #KEEP_TOKENS}. If null, text is cut by {@link #expectedTokenizer} or else by its language's.
   */
  public @Nullable String tokenizer;

  public @Nullable String expectedTokenizer;

  /** The code of the text's language, or {@link Languages#NONE}. */
  public @Nullable String language;

  /** Whether Chinese with a character for each token counts as text. */
  public boolean wantsWords;

  public Use use = Use.LABELS;

  /** The column of labels, by name or number, if it is not the format's own. */
  public @Nullable String label;

  /** Whether the last column has predictions, and another one the gold labels. */
  public boolean predictsLast;

  /** The names of numbered tags, from 0. */
  public List<String> tagNames = List.of();

  /** Whether labels are to stay as they are written, also numbers. */
  public boolean plainTags;

  /** Whether the user has shown that the labels are tags: numbers and bare types may then stay. */
  public boolean expectsTags;

  /** The labels of the model at hand. A file that spells its own so is not respelt. */
  public List<String> modelLabels = List.of();

  /** What the path {@code -} reads. */
  public InputStream standardInput = InputStream.nullInputStream();

  /** Hears of guesses, and of what is left out. */
  public Consumer<String> notices = notice -> {};

  /** The first text that was read, by which its language is told. */
  private final StringBuilder sample = new StringBuilder();

  private boolean sampling;
  private Optional<Language> evident = Optional.empty();

  /** Reads a file, or every corpus file in and below a folder, in order of name. */
  public List<Corpus> readAll(Path path) throws IOException {
    List<Corpus> corpora = new ArrayList<>();
    SpanFit fit = new SpanFit();
    List<Path> files = files(path);
    if (language == null && knownTokenizer() == null) {
      sampleAll(files);
    }
    for (Path file : files) {
      TextFile text;
      try {
        text = text(file);
      } catch (IOException e) {
        throw Lookalikes.notText(file, e);
      }
      corpora.add(read(new Reading(text, this, fit)));
    }
    fit.report(corpora.size() == 1 ? corpora.get(0).source() : path.toString(), notices);
    return corpora;
  }

  /** The same for files of raw text. */
  public List<Corpus> cutAll(Path path) throws IOException {
    List<Corpus> corpora = new ArrayList<>();
    for (Path file : files(path)) {
      TextFile text = text(file);
      corpora.add(
          new Reading(text, this, new SpanFit())
              .cut(Format.COLUMNS, List.of(new Passage(text.text(), List.of(), 1)), false));
    }
    return corpora;
  }

  private @Nullable String knownTokenizer() {
    return tokenizer == null || tokenizer.equals(KEEP_TOKENS) ? expectedTokenizer : tokenizer;
  }

  /** A folder's first file may be too short to show the language, and all must be cut alike. */
  private void sampleAll(List<Path> files) {
    sample.setLength(0);
    Consumer<String> heard = notices;
    notices = notice -> {};
    sampling = true;
    try {
      for (int i = 0;
          files.size() > 1 && i < files.size() && sample.length() < Languages.SAMPLE;
          i++) {
        if (parse(text(files.get(i))).text() == null || sample.isEmpty()) {
          break;
        }
      }
    } catch (IOException expected) {
      // The file is read again, and its fault told then.
    } finally {
      notices = heard;
      sampling = false;
    }
    evident = Languages.of(Stream.of(sample.toString()));
  }

  /** The path itself, or the corpus files that it holds if it is a folder. */
  public List<Path> files(Path path) throws IOException {
    return Files.isDirectory(path) ? CorpusFolder.files(path, this) : List.of(path);
  }

  /** Opens a file that is read once, from its start to its end. */
  public Reader stream(Path file) throws IOException {
    return file.toString().equals("-")
        ? TextStream.open(STANDARD_INPUT, standardInput, encoding, notices)
        : TextStream.open(file.toString(), InputFiles.open(file), encoding, notices);
  }

  public TextFile text(Path file) throws IOException {
    return file.toString().equals("-")
        ? TextFile.of(
            STANDARD_INPUT, InputFiles.read(STANDARD_INPUT, standardInput), encoding, notices)
        : TextFile.read(file, encoding, notices);
  }

  public Corpus parse(TextFile file) throws IOException {
    SpanFit fit = new SpanFit();
    Corpus corpus = read(new Reading(file, this, fit));
    fit.report(file.name(), notices);
    return corpus;
  }

  private Corpus read(Reading reading) throws IOException {
    Corpus written;
    try {
      written = Formats.read(reading);
    } finally {
      reading.reportCounts(); // what was left out may be why nothing is left
    }
    if (written.text() != null) {
      return written;
    }
    Corpus corpus = LabelColumn.settle(written, reading);
    return KEEP_TOKENS.equals(tokenizer) || (tokenizer == null && !wantsWords)
        ? corpus
        : cutAnew(corpus, reading);
  }

  private Corpus cutAnew(Corpus corpus, Reading reading) throws IOException {
    int column = corpus.defaultLabel();
    boolean characters =
        Cutter.areCharacters(
            corpus.sentences().stream().flatMap(s -> s.column(0).stream()).limit(100_000).toList());
    if (tokenizer == null && !characters) {
      return corpus;
    } else if (corpus.width() > 2 || (column > 0 && !marksSpans(corpus.counts(column).keySet()))) {
      if (tokenizer != null) {
        throw corpus.fault(
            "--tokenizer cuts only tokens whose one other column marks spans; choose those with `crf convert --keep`");
      }
      return corpus;
    }
    return reading.cut(
        corpus.format(),
        corpus.sentences().stream().map(s -> Passage.of(s, column, characters)).toList(),
        column > 0);
  }

  /** Labels that leave no character outside may be a segmenter's, such as B-CWS. */
  private boolean marksSpans(Set<String> labels) {
    return (labels.contains("O") || tokenizer != null)
        && labels.stream().allMatch(label -> label.equals("O") || SpanTag.of(label).inSpan());
  }

  Corpus.Text withTokenizer(List<Passage> passages) throws IOException {
    String name = knownTokenizer();
    if (name == null) {
      if (sampling || sample.isEmpty()) {
        passages.stream()
            .takeWhile(passage -> sample.length() < Languages.SAMPLE)
            .forEach(passage -> sample.append(passage.text()).append(' '));
        evident = sampling ? Optional.empty() : Languages.of(Stream.of(sample.toString()));
      }
      Optional<Language> own = language == null ? evident : Language.find(language);
      name = own.orElse(Language.ENGLISH).tokenizer();
      if (use == Use.LEARN && !sampling) {
        expectedTokenizer = name; // a model has one tokenizer, for all its corpora
        if (own.isEmpty() && language == null) {
          notices.accept(
              "No language is evident, so " + name + " cuts the text; --language names another");
        }
      }
    }
    try {
      return new Corpus.Text(passages, CrfModel.load(name), name);
    } catch (FileNotFoundException e) {
      throw name.equals(tokenizer)
          ? e
          : new IOException(e.getMessage() + " Or name another --tokenizer.", e);
    }
  }
}
