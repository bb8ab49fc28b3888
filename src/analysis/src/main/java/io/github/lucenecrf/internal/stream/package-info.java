/**
 * Reading a Lucene token stream ahead. Tokens enter, with any synonyms stacked on them, and the
 * models are given the words among them; the same tokens, or the text's standard terms, leave in
 * order with their labels, or joined into one token per span.
 */
@NullMarked
package io.github.lucenecrf.internal.stream;

import org.jspecify.annotations.NullMarked;
