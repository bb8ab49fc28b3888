/**
 * Labels beside a field, for every host. Its settings and a value's text enter, and the Lucene
 * fields for its labels and facets leave.
 */
@NullMarked
package io.github.lucenecrf.internal.field;

import org.jspecify.annotations.NullMarked;
