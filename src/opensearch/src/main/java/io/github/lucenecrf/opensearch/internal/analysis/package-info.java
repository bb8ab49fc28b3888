/**
 * Analysis. An index's settings enter; our tokenizer, filters and ready analyzers leave, and a
 * shard whose models are missing does not start.
 */
@NullMarked
package io.github.lucenecrf.opensearch.internal.analysis;

import org.jspecify.annotations.NullMarked;
