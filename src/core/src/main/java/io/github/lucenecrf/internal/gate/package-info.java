/**
 * The short cut for spans. A sentence enters, a gate picks the few words that may be in a span, and
 * a decoder labels those alone. The others leave as O.
 */
@NullMarked
package io.github.lucenecrf.internal.gate;

import org.jspecify.annotations.NullMarked;
