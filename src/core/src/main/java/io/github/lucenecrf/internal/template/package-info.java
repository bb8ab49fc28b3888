/**
 * What a model looks at. A sentence's words enter; facts about each, called observations, leave:
 * {@code U03:the/book} is one. Training and both ways of decoding get them from here.
 */
@NullMarked
package io.github.lucenecrf.internal.template;

import org.jspecify.annotations.NullMarked;
