/**
 * Where a long run is cut. Words of a sentence, or pieces of a text, enter one by one; overlapping
 * parts leave, each short enough to decode in bounded memory.
 */
@NullMarked
package io.github.lucenecrf.internal.window;

import org.jspecify.annotations.NullMarked;
