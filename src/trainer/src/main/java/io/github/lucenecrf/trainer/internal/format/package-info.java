/**
 * The formats of corpora and word lists. Text enters; a corpus leaves, or is written out again. A
 * fault is an {@link java.io.IOException} that names the file and line.
 */
@NullMarked
package io.github.lucenecrf.trainer.internal.format;

import org.jspecify.annotations.NullMarked;
