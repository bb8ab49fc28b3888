package io.github.lucenecrf.internal.file;

import io.github.lucenecrf.internal.gate.Gate;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.model.LinearModel;
import io.github.lucenecrf.internal.neural.Network;
import org.jspecify.annotations.Nullable;

/** All that a model file holds. With lemmas, the linear model only names the columns and tags. */
public record ModelFile(
    LinearModel linear,
    @Nullable Network network,
    @Nullable LemmaTables lemmas,
    @Nullable Gate gate) {}
