/**
 * The processor crf_entities. A document enters, and leaves with lists of names that are true to
 * its text.
 */
@NullMarked
package io.github.lucenecrf.opensearch.internal.ingest;

import org.jspecify.annotations.NullMarked;
