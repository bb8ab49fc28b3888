/**
 * The field type with labels beside it. A schema's arguments and a document's values enter, and the
 * declarations and Lucene fields of its labels and facets leave.
 */
@NullMarked
package io.github.lucenecrf.solr.internal.field;

import org.jspecify.annotations.NullMarked;
