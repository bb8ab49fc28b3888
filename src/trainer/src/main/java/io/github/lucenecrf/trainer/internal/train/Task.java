package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.trainer.internal.borrow.BorrowedFeatures;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to learn, with every choice made. Sentences have the signature's columns, then the labels.
 *
 * @param origin where the template comes from, for people
 * @param sentences those of the labelled corpora
 * @param others further ones to learn from, whose labels are a model's or not known
 * @param initial a model to continue from
 * @param borrowed what gives the weights to start from, in place of that model
 */
record Task(
    Signature signature,
    Template template,
    String origin,
    List<Labelled> sentences,
    List<Labelled> others,
    List<Labelled> dev,
    @Nullable LinearModel initial,
    @Nullable BorrowedFeatures borrowed) {
  /** All that is learnt from. */
  List<Labelled> all() {
    return Stream.concat(sentences.stream(), others.stream()).toList();
  }

  Task with(List<Labelled> newSentences, List<Labelled> newOthers) {
    return new Task(signature, template, origin, newSentences, newOthers, dev, initial, borrowed);
  }
}
