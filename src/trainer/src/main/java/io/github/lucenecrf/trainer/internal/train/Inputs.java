package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.internal.language.Language;
import io.github.lucenecrf.internal.load.BuiltInModels;
import io.github.lucenecrf.internal.scan.PieceScanner;
import io.github.lucenecrf.internal.template.WordList;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.CorpusSummary;
import io.github.lucenecrf.trainer.internal.corpus.Languages;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import io.github.lucenecrf.trainer.internal.format.CorpusReader;
import io.github.lucenecrf.trainer.internal.lemma.LemmaLearner;
import io.github.lucenecrf.trainer.internal.score.Models;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The data of a training run. */
public final class Inputs {
  final List<Corpus> labelled = new ArrayList<>();
  final List<Double> weights = new ArrayList<>(); // [labelled]
  public final List<Corpus> dev = new ArrayList<>();
  public final List<Corpus> unlabelled = new ArrayList<>();

  /** Text for whose commonest words the fast path keeps the scores. */
  public final List<Corpus> vocabulary = new ArrayList<>();

  /** Models that run in order over the unlabelled text, the last of which labels it. */
  public final List<CrfModel> teachers = new ArrayList<>();

  /** Pretrained word vectors, for a network. */
  public @Nullable TextFile vectors;

  /** A model to continue from. */
  public @Nullable CrfModel initial;

  /** The code that the user gave, or {@link Languages#NONE}. */
  public @Nullable String namedLanguage;

  /** The models to borrow from, by name. */
  public final Map<String, CrfModel> donors = new LinkedHashMap<>();

  /** The user's own template. */
  public @Nullable TextFile template;

  /** The lists that the template may name. */
  public final Map<String, WordList> lists = new TreeMap<>();

  /** Adds a corpus whose sentences each count {@code weight} times. */
  public void add(Corpus corpus, double weight) {
    if (!(weight > 0 && weight <= 1e6)) {
      throw new IllegalArgumentException(
          "a corpus's weight must be above 0 and at most 1e6, not " + weight);
    }
    labelled.add(corpus);
    weights.add(weight);
  }

  /** Has a reader give the tokens to train on. A user's template is written for the file's own. */
  public CorpusReader prepare(CorpusReader reader, Settings settings) {
    boolean wordsOnly =
        initial != null
            ? TokenizerLabels.isTokenizer(initial.loaded().signature())
            : settings.preset == Preset.SEGMENT
                || settings.preset == Preset.LEMMA
                || (settings.layer != null && TokenizerLabels.isLayer(settings.layer));
    reader.use = wordsOnly ? CorpusReader.Use.WORDS : CorpusReader.Use.LEARN;
    namedLanguage = reader.language;
    reader.label = settings.labelColumn();
    reader.expectsTags = settings.preset == Preset.POS || template != null;
    if (initial != null) {
      String before = reader.expectedTokenizer;
      Models.of(List.of(initial), false).prepare(reader);
      reader.expectedTokenizer =
          reader.expectedTokenizer != null ? reader.expectedTokenizer : before;
      return reader;
    }
    reader.wantsWords =
        settings.preset != Preset.SEGMENT && settings.preset != Preset.LEMMA && template == null;
    return reader;
  }

  /** What was read from a path, with the labels that will be learnt. */
  public String summary(Path path, List<Corpus> corpora, Settings settings) {
    return CorpusSummary.of(
        path.toString(),
        corpora,
        corpus ->
            settings.preset == Preset.SEGMENT || corpus.width() < 2
                ? 0
                : settings.preset == Preset.LEMMA
                    ? LemmaLearner.column(corpus)
                    : labelColumn(corpus, settings));
  }

  /** The column that the user names, or that a continued model writes, or the format's own. */
  int labelColumn(Corpus corpus, Settings settings) {
    String asked = settings.labelColumn();
    if (asked == null) {
      return initial != null && corpus.names().contains(initial.layer())
          ? corpus.column(initial.layer())
          : corpus.defaultLabel();
    } else if (corpus.column(asked) == 0) {
      throw new IllegalArgumentException("--label names column 0, which must hold the words");
    }
    return corpus.column(asked);
  }

  /** The tokenizer that cut the corpus, or else that of its language. */
  public String tokenizer() {
    Corpus.Text text = labelled.get(0).text();
    return text != null ? text.tokenizerName() : language().orElse(Language.ENGLISH).tokenizer();
  }

  /** As the user names it, or the corpora show it, or a continued model records it. */
  public Optional<Language> language() {
    return namedLanguage != null
        ? Language.find(namedLanguage)
        : Languages.of(labelled)
            .or(
                () ->
                    Language.find(
                        initial == null ? null : initial.provenance().get(BuiltInModels.LANGUAGE)));
  }

  /** Another object with the same data, to which more can be added. */
  public Inputs copy() {
    Inputs copy = new Inputs();
    copy.labelled.addAll(labelled);
    copy.weights.addAll(weights);
    copy.dev.addAll(dev);
    copy.unlabelled.addAll(unlabelled);
    copy.lists.putAll(lists);
    copy.vocabulary.addAll(vocabulary);
    copy.initial = initial;
    copy.namedLanguage = namedLanguage;
    copy.teachers.addAll(teachers);
    copy.donors.putAll(donors);
    copy.vectors = vectors;
    copy.template = template;
    return copy;
  }

  /** The same data as pieces to be labelled with their places in words. */
  Inputs segmented(PieceScanner.Rules rules) {
    Inputs pieces = copy();
    pieces.labelled.replaceAll(corpus -> PieceCorpus.of(corpus, rules));
    pieces.dev.replaceAll(corpus -> PieceCorpus.of(corpus, rules));
    return pieces;
  }
}
