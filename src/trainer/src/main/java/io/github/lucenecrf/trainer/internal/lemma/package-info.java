/**
 * Words with their tags and lemmas enter. The tables of a lemma model leave: an edit for each tag
 * of each known word, and of the endings that tell of unknown ones.
 */
@NullMarked
package io.github.lucenecrf.trainer.internal.lemma;

import org.jspecify.annotations.NullMarked;
