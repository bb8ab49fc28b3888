data:
  # Bosque has "father" as the lemma of "mothers".
  mended: {from: standard, drop: '^mães\tNOUN\tpai$'}

corpora: {mended: 10, others: 0.5, readings: 0.3}
settings: --preset lemma

scores:
  Predicted tags: {test: test, after: "${code}-pos", figures: [letters/accuracy, accuracy]}
  Gold tags: {test: test, figures: [letters/accuracy, accuracy]}
