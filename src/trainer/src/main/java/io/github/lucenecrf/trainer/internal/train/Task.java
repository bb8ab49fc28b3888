package io.github.lucenecrf.trainer.internal.train;

import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to learn, with every choice made. Sentences have the signature's columns, then the labels.
 *
 * @param origin where the template comes from, for people
 * @param initial a model to continue from
 */
record Task(
    Signature signature,
    Template template,
    String origin,
    List<Labelled> sentences,
    List<Labelled> dev,
    @Nullable LinearModel initial) {}
