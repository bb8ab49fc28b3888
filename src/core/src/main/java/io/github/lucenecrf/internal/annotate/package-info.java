/**
 * The one way from a text to all that is known of it. Characters, or a stream's words, enter;
 * sentences of words leave one at a time, with their labels, lemmas, spans and facet values.
 */
@NullMarked
package io.github.lucenecrf.internal.annotate;

import org.jspecify.annotations.NullMarked;
