/**
 * Labels and facets beside a field of your own. A document enters {@link
 * io.github.lucenecrf.field.CrfFields}, and leaves with the fields that label queries and facets
 * read.
 */
@NullMarked
package io.github.lucenecrf.field;

import org.jspecify.annotations.NullMarked;
