/**
 * The learning methods, a file each. A dataset and a penalty enter; weights leave. The batch
 * methods hand the likelihood to {@code optimize}, and the others step through the sentences
 * themselves.
 */
@NullMarked
package io.github.lucenecrf.trainer.internal.method;

import org.jspecify.annotations.NullMarked;
