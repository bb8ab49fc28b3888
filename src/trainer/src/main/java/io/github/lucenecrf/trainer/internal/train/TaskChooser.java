package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.imported.Dialects;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.internal.template.Attributes;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.internal.tokenize.TokenizerLabels;
import io.github.lucenecrf.trainer.internal.borrow.BorrowedFeatures;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.NumberCheck;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.TagSets;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import io.github.lucenecrf.trainer.internal.method.Hmm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills in whatever the settings leave open, from the corpus's columns and labels. */
final class TaskChooser {
  private final Settings settings;
  private final Inputs inputs;
  private final boolean segments;
  private final Progress progress;
  private final Corpus first;
  private final int label;
  private final List<String> names;
  private final Set<String> labels = new TreeSet<>();
  private String origin = "";

  TaskChooser(Settings settings, Inputs inputs, boolean segments, Progress progress)
      throws IOException {
    this.progress = progress;
    this.segments = segments;
    this.settings = settings;
    this.inputs = inputs;
    first = inputs.labelled.get(0);
    label = labelColumn(first);
    names = names();
    for (Corpus corpus : inputs.labelled) {
      for (String value : corpus.counts(labelColumn(corpus)).keySet()) {
        labels.addAll(isPartial(corpus) ? Labelled.candidates(value) : List.of(value));
      }
    }
  }

  /** spaCy's tokens have a label of their own for what is not known. */
  private boolean isPartial(Corpus corpus) {
    return settings.partial || (corpus.format() == Format.SPACY && corpus.text() == null);
  }

  Task choose() throws IOException {
    LinearModel initial = inputs.initial == null ? null : inputs.initial.loaded().portable();
    List<String> allLabels =
        Stream.concat(
                initial == null ? Stream.empty() : initial.signature().labels().stream(),
                labels.stream())
            .distinct()
            .toList();
    CorpusChecks.checkLabels(first, label, allLabels);
    Template template;
    Signature signature;
    BorrowedFeatures borrowed = null;
    if (initial != null) {
      origin = "the template of the initial model";
      template = initial.template();
      signature =
          new Signature(
              Objects.requireNonNullElse(settings.layer, initial.signature().layer()),
              allLabels,
              initial.signature().columns());
    } else {
      template = template();
      if (!inputs.donors.isEmpty()) {
        borrowed =
            BorrowedFeatures.borrowing(
                inputs.donors.values().stream().map(donor -> donor.loaded().portable()).toList(),
                template);
        template = borrowed.template;
        origin += " and the lines of " + String.join(" and ", inputs.donors.keySet());
      }

      signature =
          new Signature(
              layer(), allLabels, names.subList(0, Math.min(template.width(), names.size())));
    }
    List<Labelled> sentences = new ArrayList<>();
    for (int i = 0; i < inputs.labelled.size(); i++) {
      sentences.addAll(arrange(inputs.labelled.get(i), inputs.weights.get(i), signature, template));
    }
    List<Labelled> others = new ArrayList<>();
    for (Corpus corpus : inputs.teachers.isEmpty() ? inputs.unlabelled : List.<Corpus>of()) {
      for (Sentence s : corpus.sentences()) {
        others.add(
            new Labelled(
                s.withColumns(List.of(s.column(0), Collections.nCopies(s.length(), "?"))),
                1,
                true));
      }
    }
    List<Labelled> dev = new ArrayList<>();
    for (Corpus corpus : inputs.dev) {
      dev.addAll(arrange(corpus, 1, signature, template));
    }
    Task task = new Task(signature, template, origin, sentences, others, dev, initial, borrowed);
    return inputs.initial != null && settings.adds
        ? new Extension(inputs.initial).of(task, settings.seed, progress)
        : task;
  }

  private int labelColumn(Corpus corpus) throws IOException {
    if (corpus.width() < 2) {
      throw corpus.fault(
          "there is one column only (the file was read as %s); a token needs a label",
          corpus.format());
    }
    return inputs.labelColumn(corpus, settings);
  }

  private List<String> names() {
    if (settings.columns != null && settings.columns.size() > first.width()) {
      throw new IllegalArgumentException(
          "--columns has "
              + settings.columns.size()
              + " names, but "
              + first.source()
              + " has "
              + first.width()
              + " columns");
    }
    List<String> chosen =
        new ArrayList<>(
            Objects.requireNonNullElse(
                settings.columns, segments ? TokenizerLabels.COLUMNS : List.of()));
    for (int column = chosen.size(); column < first.width(); column++) {
      chosen.add(first.guessName(column, chosen));
    }
    return chosen;
  }

  private String layer() {
    if (segments) {
      return settings.tokenizerLayer(inputs);
    } else if (settings.layer != null) {
      return settings.layer;
    } else if (settings.columns != null && label < settings.columns.size()) {
      return settings.columns.get(label);
    } else if (first.format() == Format.CONLLU) {
      return names.get(label);
    } else if (settings.preset != null && settings.preset != Preset.POS) {
      return settings.preset.layer;
    }
    return TagSets.layerOf(labels)
        .orElse(settings.preset != null ? settings.preset.layer : "label");
  }

  private Template template() throws IOException {
    String text = templateText().replace("\r\n", "\n");
    if (settings.algorithm == Algorithm.MAXENT) {
      text =
          text.lines()
              .map(line -> line.strip().matches("[Bb].*") ? "" : line.replaceFirst("^\\*", "u*"))
              .collect(Collectors.joining("\n"));
    }
    try {
      return Dialects.parse(
          text,
          settings.boundary,
          inputs.template != null ? inputs.template.name() : origin,
          inputs.lists);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private String templateText() throws IOException {
    if (inputs.template != null) {
      origin = "the template " + inputs.template.name();
      return inputs.template.text();
    } else if (settings.algorithm == Algorithm.HMM) {
      origin = "the words alone";
      return Hmm.TEMPLATE;
    } else if (first.format() == Format.CRFSUITE) {
      origin = "the file's attributes";
      return Attributes.TEMPLATE;
    }
    Preset preset =
        segments
            ? Preset.SEGMENT
            : Objects.requireNonNullElse(settings.preset, Preset.forLabels(labels));
    origin = "preset " + preset;
    int asked = segments ? names.size() : settings.columns == null ? 0 : settings.columns.size();
    InputColumns columns = new InputColumns(first, label, names, asked, layer(), preset, progress);
    return preset.template(columns.tags, inputs.lists.keySet())
        + columns.numbers.stream()
            .map(c -> "UV" + c + ":%value[0," + c + "]\n")
            .collect(Collectors.joining());
  }

  private List<Labelled> arrange(
      Corpus corpus, double weight, Signature signature, Template template) throws IOException {
    int labelAt = labelColumn(corpus);
    int[] sources = new int[signature.columns().size()];
    // A model that is continued may read spacings, which the file need not have.
    int spacings =
        corpus.indexOf(Spacing.COLUMN) >= 0 || names.contains(Spacing.COLUMN)
            ? -1
            : signature.columns().indexOf(Spacing.COLUMN);
    for (int column : template.columns()) {
      if (column == spacings) {
        continue;
      }
      int named =
          column > 0 && column < sources.length
              ? corpus.names().indexOf(signature.columns().get(column))
              : -1;
      int source = named >= 0 && settings.columns == null ? named : column;
      if (source == labelAt || source >= corpus.width() || column >= sources.length) {
        throw corpus.fault(
            "%s reads column %s%s",
            origin,
            column,
            source == labelAt
                ? ", which holds the labels"
                : ", but the file has columns 0 to " + (corpus.width() - 1));
      }
      sources[column] = source;
    }
    if ((corpus.format() == Format.CRFSUITE) != (first.format() == Format.CRFSUITE)) {
      throw new IOException(
          corpus.source() + ": attribute files and files of words cannot be mixed");
    }
    NumberCheck.check(template, corpus, sources);
    int[] picked = IntStream.concat(Arrays.stream(sources), IntStream.of(labelAt)).toArray();
    boolean partial = isPartial(corpus);
    return corpus.sentences().stream()
        .map(s -> spacings < 0 ? s.pick(picked) : s.pick(picked).withColumn(spacings, s.spacings()))
        .map(s -> new Labelled(s, weight, partial))
        .toList();
  }
}
