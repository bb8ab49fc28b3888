/**
 * Searching for a minimum, as L-BFGS does. A function with its gradient enters; the weights that
 * minimise it leave, the same for any number of threads. Nothing here knows of sentences.
 */
@NullMarked
package io.github.lucenecrf.trainer.internal.optimize;

import org.jspecify.annotations.NullMarked;
