package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.CrfTagger;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.span.Span;
import io.github.lucenecrf.internal.span.SpanTag;
import io.github.lucenecrf.internal.template.View;
import io.github.lucenecrf.trainer.internal.borrow.BorrowedFeatures;
import io.github.lucenecrf.trainer.internal.borrow.Rehearsal;
import io.github.lucenecrf.trainer.internal.convert.Scheme;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a corpus into the task of adding its new types to a model. */
final class Extension {
  /** The rehearsal counts once for so many sentences. More of it would cost the new types much. */
  private static final double SENTENCES_PER_REHEARSAL = 300;

  private final CrfTagger tagger;
  private final LinearModel model;
  private final Set<String> known;
  private final Scheme scheme;

  /** Where the corpus has no new type, it says nothing of the model's own. */
  private final String anyKnown;

  Extension(CrfModel extended) {
    tagger = extended.newTagger();
    model = extended.loaded().portable();
    List<String> labels = model.signature().labels();
    if (!labels.contains("O") || !SpanTag.marksSpans(labels)) {
      throw new IllegalArgumentException(
          "--add-to needs a model of spans, such as en-ner; --init continues others");
    }
    known = labels.stream().map(label -> SpanTag.of(label).type()).collect(Collectors.toSet());
    scheme =
        labels.stream().anyMatch(label -> SpanTag.of(label).role() == 'E')
            ? Scheme.BIOES
            : Scheme.IOB2;
    anyKnown =
        Stream.concat(Stream.of("O"), labels.stream()).distinct().collect(Collectors.joining("|"));
  }

  /** Takes the task of continuing the model. */
  Task of(Task task, long seed, Progress progress) {
    List<Labelled> sentences = task.sentences().stream().map(this::relabel).toList();
    Set<String> added = new TreeSet<>();
    Set<String> avoided = new HashSet<>();
    for (Labelled labelled : sentences) {
      for (int t = 0; t < labelled.sentence().length(); t++) {
        if (labelled.candidates(t).size() == 1) {
          added.add(labelled.labels().get(t));
          avoided.add(View.KEY.of(labelled.sentence().column(0).get(t)));
        }
      }
    }
    if (added.isEmpty()) {
      throw new IllegalArgumentException(
          "--add-to: the corpus has no type of span that the model lacks; --init adapts a model's own types");
    }
    progress.note(
        "Adding the types %s. The model's own keep their weights, so the corpus need not mark them.",
        added.stream().map(label -> SpanTag.of(label).type()).distinct().toList());
    warnOfRivals(sentences, progress);
    Signature signature = task.signature();
    return new Task(
        new Signature(
            signature.layer(),
            Stream.concat(model.signature().labels().stream(), added.stream()).toList(),
            signature.columns()),
        task.template(),
        task.origin(),
        sentences,
        Rehearsal.of(model, avoided, anyKnown, sentences.size() / SENTENCES_PER_REHEARSAL, seed),
        task.dev().stream().map(this::relabel).toList(),
        model,
        BorrowedFeatures.extending(model));
  }

  /** A word has one label, so a new type that is a kind of an old one takes that one's spans. */
  private void warnOfRivals(List<Labelled> sentences, Progress progress) {
    Map<String, List<String>> found =
        new TreeMap<>(); // by new type, what the model makes of each span
    for (Labelled labelled : sentences) {
      List<String> before = tagger.tag(labelled.sentence().column(0));
      for (Span span : Span.read(labelled.labels())) {
        if (labelled.candidates(span.start()).size() == 1) {
          found
              .computeIfAbsent(span.type(), type -> new ArrayList<>())
              .add(SpanTag.of(before.get(span.start())).type());
        }
      }
    }
    found.forEach(
        (type, old) ->
            known.stream()
                .filter(
                    rival -> !rival.isEmpty() && 2 * Collections.frequency(old, rival) > old.size())
                .forEach(
                    rival ->
                        progress.warn(
                            String.format(
                                Locale.ROOT,
                                "the model takes most spans of %1$s for %2$s, and %2$s will lose those that look like them. To keep both, train with --borrow and a --layer of its own. If they are one type, rename it with `crf convert --map %1$s=%2$s`.",
                                type,
                                rival))));
  }

  private Labelled relabel(Labelled labelled) {
    List<String> labels = scheme.rewrite(labelled.labels());
    labels.replaceAll(
        label ->
            labelled.partial() && Labelled.candidates(label).size() != 1
                ? "?"
                : known.contains(SpanTag.of(label).type()) ? anyKnown : label);
    return new Labelled(
        labelled.sentence().withColumn(labelled.sentence().width() - 1, labels),
        labelled.weight(),
        true);
  }
}
