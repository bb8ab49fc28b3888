/**
 * The making of the built-in models. A recipe from {@code models} and the corpora that it names
 * enter; the model's file leaves, with fresh figures on its card.
 */
@NullMarked
package io.github.lucenecrf.builder;

import org.jspecify.annotations.NullMarked;
