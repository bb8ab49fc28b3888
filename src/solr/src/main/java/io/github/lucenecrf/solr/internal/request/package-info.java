/**
 * What the parts of one search share. A request enters; its notes, its limits and the stored text
 * of its hits leave.
 */
@NullMarked
package io.github.lucenecrf.solr.internal.request;

import org.jspecify.annotations.NullMarked;
