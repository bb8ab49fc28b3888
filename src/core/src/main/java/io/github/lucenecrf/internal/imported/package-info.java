/**
 * What only models in other tools' conventions need when they run. Wapiti's patterns, and the
 * labels of a segmenter of single characters, enter; a template, and the starts of words and
 * sentences, leave.
 */
@NullMarked
package io.github.lucenecrf.internal.imported;

import org.jspecify.annotations.NullMarked;
