/**
 * Corpora. Bytes become text, and text is cut into words. A corpus is sentences of named columns,
 * each knowing its file and line.
 */
@NullMarked
package io.github.lucenecrf.trainer.internal.corpus;

import org.jspecify.annotations.NullMarked;
