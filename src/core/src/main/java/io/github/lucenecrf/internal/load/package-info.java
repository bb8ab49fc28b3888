/**
 * Models ready to run. A built-in model's name, or a model file's bytes, enter; an object that
 * compiles the model once and gives each thread a decoder leaves.
 */
@NullMarked
package io.github.lucenecrf.internal.load;

import org.jspecify.annotations.NullMarked;
