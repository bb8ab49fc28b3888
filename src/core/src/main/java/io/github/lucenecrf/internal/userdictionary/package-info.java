/**
 * The phrases that a user wants kept whole or given a label. The lines of the user's file enter;
 * the places where they occur in a text leave, for the decoder to obey.
 */
@NullMarked
package io.github.lucenecrf.internal.userdictionary;

import org.jspecify.annotations.NullMarked;
