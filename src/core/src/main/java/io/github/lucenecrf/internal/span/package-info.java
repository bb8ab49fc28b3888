/**
 * Runs of words that are one thing, such as a name. A label for each word enters, in IOB1, IOB2,
 * IOE or BIOES; the runs that they mark leave, with labels mended to well-formed IOB2.
 */
@NullMarked
package io.github.lucenecrf.internal.span;

import org.jspecify.annotations.NullMarked;
