/**
 * The query crf. Its JSON enters; hits, scores and highlights leave, with the markers kept out of
 * the scores of plain queries.
 */
@NullMarked
package io.github.lucenecrf.opensearch.internal.search;

import org.jspecify.annotations.NullMarked;
