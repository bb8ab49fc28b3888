package io.github.lucenecrf.trainer.internal.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.CrfTagger;
import io.github.lucenecrf.Tagging;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.file.ModelFile;
import io.github.lucenecrf.internal.file.ModelWriter;
import io.github.lucenecrf.internal.model.ModelBuilder;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.neural.Network;
import io.github.lucenecrf.internal.template.Boundary;
import io.github.lucenecrf.trainer.internal.dataset.Dataset;
import io.github.lucenecrf.trainer.internal.dataset.Datasets;
import io.github.lucenecrf.trainer.internal.dataset.Example;
import io.github.lucenecrf.trainer.internal.dataset.Labelled;
import io.github.lucenecrf.trainer.internal.dataset.Pairs;
import io.github.lucenecrf.trainer.internal.format.WordVectors;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestNetworkGradient {
  private final List<Labelled> sentences = Datasets.random(6, 3, true);
  private final Dataset data =
      Datasets.of(
          "U0:%x[0,0]\nU1:%x[0,0,shape]\nU2:%x[1,0]\nB", Boundary.PAD, Pairs.ALL, sentences);
  private final double[] features = Datasets.weights(data, 0.5);
  private final NetworkInputs inputs =
      new NetworkInputs(data, new WordVectors(List.of("A", "b"), 2, new float[] {1, -2, 0.5f, 3}));
  private final NetworkWeights weights = new NetworkWeights(inputs, 5, 3, new Random(1));

  private NetworkGradient gradient(double dropout) {
    NetworkGradient gradient = new NetworkGradient(data, weights, 0);
    for (int i = 0; i < sentences.size(); i++) {
      Example example = data.examples.get(i);
      gradient.add(
          example,
          inputs.wordIds(sentences.get(i).sentence().column(0)),
          example.thinned(1 - dropout, new SplittableRandom(i)),
          features,
          new Dropout(dropout, new SplittableRandom(i)));
    }
    return gradient;
  }

  private void assertSlope(double expected, double dropout, DoubleConsumer shift) {
    double step = 1.0 / 128;
    shift.accept(step);
    double above = gradient(dropout).byFeatures.loss;
    shift.accept(-2 * step);
    double below = gradient(dropout).byFeatures.loss;
    shift.accept(step);
    assertEquals((above - below) / (2 * step), expected, 1e-4 + 1e-3 * Math.abs(expected));
  }

  private double assertRows(List<float[]> rows, List<float[]> expected, double dropout) {
    double largest = 0;
    for (int r = 0; r < rows.size(); r++) {
      float[] row = rows.get(r);
      for (int j : IntStream.range(0, row.length).toArray()) {
        assertSlope(expected.get(r)[j], dropout, step -> row[j] += (float) step);
        largest = Math.max(largest, Math.abs(expected.get(r)[j]));
      }
    }
    return largest;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3})
  void everyParametersGradientEqualsFiniteDifferences(double dropout) {
    NetworkGradient gradient = gradient(dropout);
    for (int side = 0; side < 2; side++) {
      assertTrue(
          assertRows(
                  weights.directions.get(side).rows(), gradient.byWeights.get(side).rows(), dropout)
              > 0.05);
    }
    float[][] byEmbedding = new float[weights.embeddings.length][NetworkWeights.EMBEDDING];
    gradient.byEmbeddings.forEach(
        token ->
            token.rows().forEach(row -> NetworkGradient.addTo(byEmbedding[row], token.gradient())));
    assertTrue(assertRows(List.of(weights.embeddings), List.of(byEmbedding), dropout) > 0.02);
    double[] byFeature = new double[features.length];
    for (int i = 0; i < gradient.byFeatures.size; i++) {
      byFeature[gradient.byFeatures.indexes[i]] += gradient.byFeatures.terms[i];
    }
    IntStream.range(0, features.length)
        .forEach(k -> assertSlope(byFeature[k], dropout, step -> features[k] += step));
  }

  @Test
  void theTrainersForwardPassEqualsThePluginsThroughAFile() throws IOException {
    Network network = weights.snapshot();
    for (int row = 0; row < weights.embeddings.length; row++) {
      Arrays.fill(weights.embeddings[row], 0);
      network.observations().addTo(row, weights.embeddings[row], 0);
    }
    ModelBuilder linear =
        new ModelBuilder(new Signature("x", Datasets.LABELS, List.of("word")), data.template);
    linear.addAll(data.features, features);
    CrfTagger tagger =
        CrfModel.read(
                new ByteArrayInputStream(
                    ModelWriter.write(
                        new ModelFile(
                            linear.build(List.of(new TokenColumn()), Map.of()),
                            network,
                            null,
                            null))),
                "test")
            .newTagger();
    double loss = 0;
    for (Labelled sentence : sentences) {
      Tagging free = tagger.infer(sentence.sentence().column(0));
      Map<Integer, List<String>> known =
          IntStream.range(0, sentence.labels().size())
              .boxed()
              .filter(t -> !sentence.candidates(t).isEmpty())
              .collect(Collectors.toMap(t -> t, sentence::candidates));
      loss += sentence.weight() * (free.logZ() - free.given(known).logZ());
    }
    assertEquals(gradient(0).byFeatures.loss, loss, 1e-9);
  }
}
