/**
 * Running the bidirectional LSTM. A sentence's words enter; a score for each label at each word
 * leaves, to be added to a linear model's.
 */
@NullMarked
package io.github.lucenecrf.internal.neural;

import org.jspecify.annotations.NullMarked;
