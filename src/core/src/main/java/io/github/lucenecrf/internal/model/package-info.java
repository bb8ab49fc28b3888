/**
 * A model as it is trained and stored, in double precision. A sentence's words enter; a score for
 * every label at every word leaves. The trainer scores with the same classes.
 */
@NullMarked
package io.github.lucenecrf.internal.model;

import org.jspecify.annotations.NullMarked;
