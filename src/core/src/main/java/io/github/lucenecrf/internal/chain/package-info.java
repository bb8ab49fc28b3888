/**
 * Several models over one run of words. The words of a sentence enter; each model's labels and
 * confidences leave, and feed the models after it.
 */
@NullMarked
package io.github.lucenecrf.internal.chain;

import org.jspecify.annotations.NullMarked;
