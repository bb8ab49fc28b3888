/**
 * The first half of finding words, by rule. Raw text enters; pieces that no word boundary can fall
 * inside leave: a run of letters, a number, a mark, a Han character, an address or an emoji.
 * Released tokenizer models depend on these rules.
 */
@NullMarked
package io.github.lucenecrf.internal.scan;

import org.jspecify.annotations.NullMarked;
