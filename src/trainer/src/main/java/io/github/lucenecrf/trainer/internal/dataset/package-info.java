/**
 * A corpus as numbers. Labelled sentences and a template enter; each sentence leaves as the ids of
 * its observations and labels, with the list of features that get a weight.
 */
@NullMarked
package io.github.lucenecrf.trainer.internal.dataset;

import org.jspecify.annotations.NullMarked;
