/**
 * In: the spans of a document, as they are written. Out: the values of a facet, one for each thing.
 * Nothing here knows of a server.
 */
@NullMarked
package io.github.lucenecrf.internal.facet;

import org.jspecify.annotations.NullMarked;
