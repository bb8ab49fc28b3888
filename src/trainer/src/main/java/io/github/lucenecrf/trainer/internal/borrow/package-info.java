/**
 * What a small corpus takes from finished models. Those and its sentences enter; a template and the
 * weights to start from leave. The new model needs none of them when it runs.
 */
@NullMarked
package io.github.lucenecrf.trainer.internal.borrow;

import org.jspecify.annotations.NullMarked;
