package io.github.lucenecrf.trainer.internal.dataset;

import io.github.lucenecrf.internal.model.Observer;
import io.github.lucenecrf.internal.template.Template;
import io.github.lucenecrf.trainer.internal.parallel.Workers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Runs a template over labelled sentences. Each thread takes a part of the corpus, and the parts'
 * alphabets are merged in order, which gives the ids that one thread would.
 */
public final class Encoder {
  final Template template;
  final List<String> labels;
  final Alphabet states;
  final Alphabet transitions;
  final List<Example> examples;

  private final Map<String, int[]> labelIds = new HashMap<>();

  public Encoder(
      Template template, List<String> labels, List<Labelled> sentences, Workers workers) {
    this.template = template;
    this.labels = labels;
    labels.forEach(label -> labelIds.put(label, new int[] {labelIds.size()}));
    int parts = Math.min(4, workers.count());
    Alphabet[] alphabets =
        Stream.generate(Alphabet::new).limit(2L * parts).toArray(Alphabet[]::new);
    Example[] encoded = new Example[sentences.size()];
    IntUnaryOperator start = part -> (int) ((long) encoded.length * part / parts);
    workers.forEach(
        parts,
        (worker, part) -> {
          Observer observer =
              new Observer(template, alphabets[2 * part]::number, alphabets[2 * part + 1]::number);
          for (int i = start.applyAsInt(part); i < start.applyAsInt(part + 1); i++) {
            encoded[i] = encode(sentences.get(i), observer);
          }
        });
    states = alphabets[0];
    transitions = alphabets[1];
    for (int part = 1; part < parts; part++) {
      int[] stateIds = states.merge(alphabets[2 * part]);
      int[] transitionIds = transitions.merge(alphabets[2 * part + 1]);
      for (int i = start.applyAsInt(part); i < start.applyAsInt(part + 1); i++) {
        encoded[i].observations.states().renumber(stateIds);
        encoded[i].observations.transitions().renumber(transitionIds);
      }
    }
    examples = List.of(encoded);
  }

  private Example encode(Labelled labelled, Observer observer) {
    int[][] candidates = new int[labelled.sentence().length()][];
    for (int t = 0; t < candidates.length; t++) {
      List<String> names = labelled.candidates(t);
      candidates[t] =
          names.size() == 1
              ? id(names.get(0))
              : names.stream().mapToInt(name -> id(name)[0]).toArray();
    }
    return new Example(
        observer.observe(labelled.sentence().tokenColumns()), candidates, labelled.weight());
  }

  private int[] id(String label) {
    return Objects.requireNonNull(labelIds.get(label), label);
  }
}
