/** The parser {@code crf}. A query and its local parameters enter, and a label query leaves. */
@NullMarked
package io.github.lucenecrf.solr.internal.query;

import org.jspecify.annotations.NullMarked;
