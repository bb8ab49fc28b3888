/**
 * The fast way to decode. A model enters and becomes rows of 16-bit costs; words then enter as
 * characters and leave as label ids, with no strings and no allocation in between.
 */
@NullMarked
package io.github.lucenecrf.internal.compiled;

import org.jspecify.annotations.NullMarked;
