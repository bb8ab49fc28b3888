/**
 * A word and its part of speech enter, and its lemma leaves. All choices were made in training, so
 * this looks up the word, or else its longest known ending, and applies one edit.
 */
@NullMarked
package io.github.lucenecrf.internal.lemma;

import org.jspecify.annotations.NullMarked;
