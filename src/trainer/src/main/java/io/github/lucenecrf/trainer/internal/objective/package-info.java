/**
 * What training minimises. A dataset and some weights enter; the negative log-likelihood and its
 * gradient leave. Start with {@link
 * io.github.lucenecrf.trainer.internal.objective.SentenceGradient}: the classes named for bundles
 * compute the same sum faster.
 */
@NullMarked
package io.github.lucenecrf.trainer.internal.objective;

import org.jspecify.annotations.NullMarked;
