package io.github.lucenecrf.internal.stream;

import org.apache.lucene.util.Attribute;

/** The name under which a stream holds its {@link TokenizerText}. */
public interface TextAttribute extends Attribute {}
