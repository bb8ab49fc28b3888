/**
 * Captures. The hits of a label query enter, on each shard; the texts of its named clauses leave,
 * counted over all shards.
 */
@NullMarked
package io.github.lucenecrf.solr.internal.capture;

import org.jspecify.annotations.NullMarked;
