/**
 * Labels on tokens. A tagger's results for a word enter; they leave as the token's label attribute,
 * type and payload, and as the marker terms that make them searchable.
 */
@NullMarked
package io.github.lucenecrf.internal.label;

import org.jspecify.annotations.NullMarked;
