package io.github.lucenecrf.trainer;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.file.ModelWriter;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.internal.template.WordList;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.Languages;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import io.github.lucenecrf.trainer.internal.dataset.Pairs;
import io.github.lucenecrf.trainer.internal.format.CorpusReader;
import io.github.lucenecrf.trainer.internal.train.Algorithm;
import io.github.lucenecrf.trainer.internal.train.Inputs;
import io.github.lucenecrf.trainer.internal.train.Outcome;
import io.github.lucenecrf.trainer.internal.train.Preset;
import io.github.lucenecrf.trainer.internal.train.Progress;
import io.github.lucenecrf.trainer.internal.train.Settings;
import io.github.lucenecrf.trainer.internal.train.Training;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Trains models, as {@code crf train} does. Each setter is the option of the same name, and
 * whatever is not set is chosen from the data. Use an instance from one thread at a time.
 *
 * <pre>{@code
 * CrfModel model = new CrfTrainer().addFile(Path.of("train.txt")).train();
 * model.save(Path.of("my.crf"));
 * }</pre>
 *
 * <p>A wrong setting is an {@link IllegalArgumentException}; a fault in a file is an {@link
 * IOException} that names the file and line.
 */
public final class CrfTrainer {
  private final Settings settings = new Settings();
  private final Inputs inputs = new Inputs();
  private final CorpusReader reader = new CorpusReader();
  private final List<Sentence> sentences = new ArrayList<>();

  /** Makes a trainer with no data and the default settings. */
  public CrfTrainer() {}

  /** Reads a labelled file, or a folder of them, in any supported format. */
  public CrfTrainer addFile(Path corpus) throws IOException {
    return addFile(corpus, 1);
  }

  /** Reads a labelled file or folder whose sentences each count {@code weight} times. */
  public CrfTrainer addFile(Path corpus, double weight) throws IOException {
    List<Corpus> corpora = inputs.prepare(reader, settings).readAll(corpus);
    corpora.forEach(read -> inputs.add(read, weight));
    inputs.summary(corpus, corpora, settings).lines().forEach(reader.notices);
    return this;
  }

  /** Adds a sentence of words with their labels. */
  public CrfTrainer addSentence(List<String> words, List<String> labels) {
    return addColumns(List.of(words, labels));
  }

  /** Adds a sentence as columns: the words, any others that the template reads, then the labels. */
  public CrfTrainer addColumns(List<List<String>> columns) {
    int width = sentences.isEmpty() ? Math.max(2, columns.size()) : sentences.get(0).width();
    if (columns.size() != width
        || columns.stream()
            .anyMatch(column -> column.isEmpty() || column.size() != columns.get(0).size())) {
      throw new IllegalArgumentException(
          "sentence "
              + (sentences.size() + 1)
              + " needs "
              + width
              + " columns of one length, from 1 up");
    }
    sentences.add(
        Sentence.of("sentence", sentences.size() + 1, columns.stream().map(List::copyOf).toList()));
    return this;
  }

  /** Reads held-out data: training stops when its score stops rising, keeping the best weights. */
  public CrfTrainer addDevFile(Path corpus) throws IOException {
    inputs.dev.addAll(inputs.prepare(reader, settings).readAll(corpus));
    return this;
  }

  /**
   * Reads tokenised text for a {@link #teacher} to label, or on which the algorithm {@code hmm}
   * runs Baum-Welch.
   */
  public CrfTrainer addUnlabelledFile(Path text) throws IOException {
    reader.use = CorpusReader.Use.WORDS;
    inputs.unlabelled.addAll(reader.readAll(text));
    return this;
  }

  /** Reads tokenised text whose commonest words are scored when the model loads, for speed. */
  public CrfTrainer addVocabularyFile(Path text) throws IOException {
    reader.use = CorpusReader.Use.WORDS;
    inputs.vocabulary.addAll(reader.readAll(text));
    return this;
  }

  /** The format of the files added after this call, such as {@code csv}. Default: detected. */
  public CrfTrainer format(String name) {
    reader.format = choice(Format.values(), name, "format");
    return this;
  }

  /** The encoding of the files added after this call. Default: detected. */
  public CrfTrainer encoding(Charset encoding) {
    reader.encoding = encoding;
    return this;
  }

  /**
   * The tokenizer that cuts the files added after this call, by name or path; {@code none} keeps
   * their tokens. Default: text, and Chinese given by character, are cut by their language's.
   */
  public CrfTrainer tokenizer(String model) {
    reader.tokenizer = model;
    return this;
  }

  /**
   * The language of the data, such as {@code de}; {@code none} for one without built-in models.
   * Call it before adding files. The model records it. Default: detected.
   */
  public CrfTrainer language(String code) {
    reader.language = Languages.check(code);
    inputs.namedLanguage = code;
    return this;
  }

  /** The names of the numbered tags, from 0, in the files added after this call. */
  public CrfTrainer tagNames(String... names) {
    reader.tagNames = List.of(names);
    return this;
  }

  /** Whether the files added after this call keep labels such as B_PER, PER or 1 as written. */
  public CrfTrainer plainTags(boolean plain) {
    reader.plainTags = plain;
    return this;
  }

  /** The column to predict, by name or by number from 0. */
  public CrfTrainer label(String column) {
    settings.label = column;
    return this;
  }

  /** Names for the columns; a model's {@linkplain CrfModel#inputs inputs} come from them. */
  public CrfTrainer columns(String... names) {
    settings.columns = List.of(names);
    return this;
  }

  /** What to call the predictions. */
  public CrfTrainer layer(String name) {
    settings.layer = name;
    return this;
  }

  /** Whether the labels {@code ?} and {@code _} are unknown, and {@code A|B} is a choice. */
  public CrfTrainer partial(boolean partial) {
    settings.partial = partial;
    return this;
  }

  /** Whether to learn which words never begin or end a span, so that tagging can pass them over. */
  public CrfTrainer gate(boolean gate) {
    settings.gate = gate;
    return this;
  }

  /** The text of a feature template. */
  public CrfTrainer template(String text) {
    inputs.template = new TextFile("text", text, "");
    return this;
  }

  /**
   * A built-in template: {@code pos}, {@code chunk}, {@code ner} or {@code segment}; or {@code
   * lemma}.
   */
  public CrfTrainer preset(String name) {
    settings.preset = choice(Preset.values(), name, "preset");
    return this;
  }

  /** A word list that the template or preset reads: each entry with its value. */
  public CrfTrainer list(String name, Map<String, String> entries) {
    Signature.checkName(name);
    inputs.lists.put(name, WordList.of(entries));
    return this;
  }

  /** The share of tokens whose rare observations an online method hides in each epoch. */
  public CrfTrainer dropout(double share) {
    settings.dropout = share;
    return this;
  }

  /**
   * What macros see outside the sentence: {@code pad}, {@code skip}, or {@code wapiti} for a
   * template in that tool's language.
   */
  public CrfTrainer boundary(String name) {
    settings.boundary = choice(Boundary.values(), name, "boundary");
    return this;
  }

  /** Which features get a weight: {@code seen} or {@code all}. */
  public CrfTrainer pairs(String name) {
    settings.pairs = choice(Pairs.values(), name, "pairs");
    return this;
  }

  /** Ignores observations that occur less often. */
  public CrfTrainer minCount(int count) {
    settings.minCount = count;
    return this;
  }

  /** Continues from a model, with its template. */
  public CrfTrainer init(CrfModel model) {
    inputs.initial = model;
    settings.adds = false;
    return this;
  }

  /**
   * Adds the corpus's new types of span to a model, which keeps its own. The result may be bound to
   * that model's licence. Call this before adding files.
   */
  public CrfTrainer addTo(CrfModel model) {
    inputs.initial = model;
    settings.adds = true;
    return this;
  }

  /**
   * Draws on the word lists, clusters and labels of these models, or, if none are given, of the
   * built-in ones of the corpus's language. The result may be bound to their licence. Call this
   * before adding files.
   */
  public CrfTrainer borrow(CrfModel... models) {
    settings.borrow = true;
    inputs.donors.clear();
    for (CrfModel model : models) {
      inputs.donors.put("model " + (inputs.donors.size() + 1), model);
    }
    return this;
  }

  /** The learning method, such as {@code sgd} or {@code lbfgs}. */
  public CrfTrainer algorithm(String name) {
    settings.algorithm = choice(Algorithm.values(), name, "algorithm");
    return this;
  }

  /** What scores the labels: {@code linear}, or {@code bilstm}, which adds a neural network. */
  public CrfTrainer encoder(String name) {
    settings.encoder = choice(Settings.Encoder.values(), name, "encoder");
    return this;
  }

  /** The size of each direction of the LSTM. */
  public CrfTrainer hidden(int size) {
    settings.hidden = size;
    return this;
  }

  /** Reads pretrained word vectors for the LSTM, in GloVe's or word2vec's text format. */
  public CrfTrainer vectors(Path file) throws IOException {
    inputs.vectors = TextFile.read(file, null, reader.notices);
    return this;
  }

  /**
   * Also learns from the labels that these models, run in order, give the unlabelled text. Each
   * such sentence counts {@code weight} times.
   */
  public CrfTrainer teacher(double weight, CrfModel... models) {
    settings.teacherWeight = weight;
    inputs.teachers.clear();
    inputs.teachers.addAll(List.of(models));
    return this;
  }

  /** The L1 penalty, or several to choose from by dev data or {@link #folds}. */
  public CrfTrainer l1(double... values) {
    settings.l1 = Arrays.stream(values).boxed().toList();
    return this;
  }

  /** The L2 penalty, or several to choose from by dev data or {@link #folds}. */
  public CrfTrainer l2(double... values) {
    settings.l2 = Arrays.stream(values).boxed().toList();
    return this;
  }

  /** Cross-validates this many ways to choose the penalties, then trains on everything. */
  public CrfTrainer folds(int count) {
    settings.folds = count;
    return this;
  }

  /** The relative fall in the loss per iteration below which a batch method stops. */
  public CrfTrainer tolerance(double tolerance) {
    settings.tolerance = tolerance;
    return this;
  }

  /** The most iterations, or epochs. */
  public CrfTrainer iterations(int count) {
    settings.iterations = count;
    return this;
  }

  /** Sets the order in which online methods see the sentences. */
  public CrfTrainer seed(long seed) {
    settings.seed = seed;
    return this;
  }

  /** The number of threads, which does not affect the model. */
  public CrfTrainer threads(int count) {
    settings.threads = count;
    return this;
  }

  /** Receives choices, warnings and progress, a line at a time. Default: they are dropped. */
  public CrfTrainer log(Consumer<String> lines) {
    reader.notices = lines;
    return this;
  }

  /** Trains on the data so far. The provenance has the settings, the loss and any dev score. */
  public CrfModel train() throws IOException {
    Inputs all = inputs.copy();
    if (!sentences.isEmpty()) {
      all.add(Corpus.inMemory(sentences), 1);
    }
    Outcome outcome = Training.run(settings, all, Progress.toLines(reader.notices));
    reader.notices.accept(
        "Stopped after " + outcome.iterations() + " iterations: " + outcome.stop());
    return CrfModel.read(
        new ByteArrayInputStream(ModelWriter.write(outcome.model())), "the trained model");
  }

  private static <T> T choice(T[] choices, String name, String what) {
    return Stream.of(choices)
        .filter(choice -> choice.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    what
                        + " must be one of "
                        + Arrays.toString(choices).toLowerCase(Locale.ROOT)
                        + ", not '"
                        + name
                        + "'"));
  }
}
