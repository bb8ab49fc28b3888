package io.github.lucenecrf.trainer.internal.format;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.span.SpanTag;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Cutter;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.InputFiles;
import io.github.lucenecrf.trainer.internal.corpus.Passage;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Reads corpora from files, folders and standard input, with the user's overrides. */
public final class CorpusReader {
  /** What a corpus's folder usually holds besides the corpus. */
  private static final Pattern NOT_DATA =
      Pattern.compile(
          "(?i)(readme|licen[sc]e|copying|notice|source)(\\..*)?|.*\\.(md|crf|template|ann|xml|html|svg|log)");

  public static final String KEEP_TOKENS = "none";

  // Each is detected if it is null.
  public @Nullable Format format;
  public @Nullable Charset encoding;

  /**
   * The model that cuts text into words, and with it tokens that have spans for labels; or {@link
   * #KEEP_TOKENS}. If null, text is cut by {@link #expectedTokenizer} or else by its script's.
   */
  public @Nullable String tokenizer;

  public @Nullable String expectedTokenizer;

  /** Whether Chinese with a character for each token counts as text. */
  public boolean wantsWords;

  /** What the path {@code -} reads. */
  public InputStream standardInput = InputStream.nullInputStream();

  /** Hears of guesses, and of what is left out. */
  public Consumer<String> notices = notice -> {};

  /** Reads a file, or every corpus file in and below a folder, in order of name. */
  public List<Corpus> readAll(Path path) throws IOException {
    List<Corpus> corpora = new ArrayList<>();
    for (Path file : files(path)) {
      corpora.add(parse(text(file)));
    }
    return corpora;
  }

  /** The path itself, or the corpus files that it holds if it is a folder. */
  public List<Path> files(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    List<Path> files = new ArrayList<>();
    try (Stream<Path> all = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
        boolean hidden =
            StreamSupport.stream(path.relativize(file).spliterator(), false)
                .anyMatch(part -> part.toString().startsWith("."));
        if (!hidden && NOT_DATA.matcher(file.getFileName().toString()).matches()) {
          notices.accept(file + ": left out, since its name says that it is no corpus");
        } else if (!hidden) {
          files.add(file);
        }
      }
    }
    if (files.isEmpty()) {
      throw new IOException(path + ": the folder has no corpus files");
    }
    return files;
  }

  public TextFile text(Path file) throws IOException {
    return file.toString().equals("-")
        ? TextFile.of(
            "standard input", InputFiles.read("standard input", standardInput), encoding, notices)
        : TextFile.read(file, encoding, notices);
  }

  public Corpus parse(TextFile file) throws IOException {
    Corpus corpus = Formats.read(format != null ? format : Formats.detect(file), file, this);
    if (corpus.text() != null
        || KEEP_TOKENS.equals(tokenizer)
        || (tokenizer == null && !wantsWords)) {
      return corpus;
    }
    int label = corpus.defaultLabel();
    boolean characters =
        Cutter.areCharacters(
            corpus.sentences().stream().flatMap(s -> s.column(0).stream()).limit(100_000).toList());
    if (tokenizer == null && !characters) {
      return corpus;
    } else if (corpus.width() > 2 || (label > 0 && !marksSpans(corpus.counts(label).keySet()))) {
      if (tokenizer != null) {
        throw corpus.fault(
            "--tokenizer cuts only tokens whose one other column marks spans; choose those with `crf convert --keep`");
      }
      return corpus;
    }
    return cut(
        file,
        corpus.sentences().stream().map(s -> Passage.of(s, label, characters)).toList(),
        label > 0 ? List.of("word", "label") : List.of("word"));
  }

  /** A segmenter's labels, such as B-CWS, leave no character outside. */
  private static boolean marksSpans(Set<String> labels) {
    return labels.contains("O")
        && labels.stream().allMatch(label -> label.equals("O") || SpanTag.of(label).inSpan());
  }

  Corpus cut(TextFile file, List<Passage> passages, List<String> names) throws IOException {
    String name =
        tokenizer == null || tokenizer.equals(KEEP_TOKENS) ? expectedTokenizer : tokenizer;
    name = name != null ? name : Cutter.tokenizerFor(passages);
    return Cutter.cut(file, new Corpus.Text(passages, CrfModel.load(name), name), names, notices);
  }
}
