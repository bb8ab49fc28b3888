/**
 * Lookups that never compare characters. A text enters and becomes a 64-bit fingerprint; the number
 * that a table holds for that fingerprint leaves.
 */
@NullMarked
package io.github.lucenecrf.internal.hash;

import org.jspecify.annotations.NullMarked;
