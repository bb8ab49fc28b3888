/**
 * The second half of finding words, by a model. The pieces of a text enter, and a CRF decides which
 * of them belong together; words leave, with their offsets and sentence numbers.
 */
@NullMarked
package io.github.lucenecrf.internal.tokenize;

import org.jspecify.annotations.NullMarked;
