/**
 * Highlighting. A label query's matches enter, and leave in the form that each of Solr's
 * highlighters marks exactly.
 */
@NullMarked
package io.github.lucenecrf.solr.internal.highlight;

import org.jspecify.annotations.NullMarked;
