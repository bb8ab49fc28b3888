/**
 * How labels are stored in an index. A layer, a label or a lemma enters, and the term that stands
 * for it leaves. The filters write by this package, and queries read by it.
 */
@NullMarked
package io.github.lucenecrf.internal.format;

import org.jspecify.annotations.NullMarked;
