/**
 * The multi-field of the type crf. A mapping and its parent's values enter, and the mapped types
 * and Lucene fields of its labels and facets leave.
 */
@NullMarked
package io.github.lucenecrf.opensearch.internal.mapper;

import org.jspecify.annotations.NullMarked;
