/**
 * The threads of a training run. Numbered tasks enter; their results leave, summed in an order that
 * does not depend on the number of threads.
 */
@NullMarked
package io.github.lucenecrf.trainer.internal.parallel;

import org.jspecify.annotations.NullMarked;
