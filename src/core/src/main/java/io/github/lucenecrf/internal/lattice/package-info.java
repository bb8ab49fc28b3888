/**
 * Choosing labels. The score of every label at every word enters, from any kind of model; the best
 * sequences (Viterbi) and each label's probability (forward-backward) leave.
 */
@NullMarked
package io.github.lucenecrf.internal.lattice;

import org.jspecify.annotations.NullMarked;
