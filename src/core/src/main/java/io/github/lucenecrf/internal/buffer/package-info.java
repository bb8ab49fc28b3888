/**
 * Reusable arrays, so that no object is made for a token. Characters and numbers enter one at a
 * time; they leave by index, from flat arrays that serve the next sentence too.
 */
@NullMarked
package io.github.lucenecrf.internal.buffer;

import org.jspecify.annotations.NullMarked;
