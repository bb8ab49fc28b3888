/**
 * What the processors of Solr and OpenSearch share. Their settings and a document's texts enter,
 * and the values of its facet fields leave.
 */
@NullMarked
package io.github.lucenecrf.internal.extract;

import org.jspecify.annotations.NullMarked;
