/**
 * Learning the BiLSTM. A dataset, and perhaps pretrained word vectors, enter; a network leaves,
 * with the weights of the linear model that learnt beside it.
 */
@NullMarked
package io.github.lucenecrf.trainer.internal.network;

import org.jspecify.annotations.NullMarked;
