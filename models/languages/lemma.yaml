styles:
  split: ""
  written: --restyle contract

data:
  standard: {from: {from: own, convert: "--keep word,pos,lemma", styles: [split, written]}, read: plain-lemmas}
  others: {from: {from: [more, loose], convert: "--keep word,pos,lemma", styles: [split, written]}, read: plain-lemmas}
  hyphenated: {from: ${hyphenated}}
  readings:
    from:
      - {from: [words, hyphenated], join: true}
      - {from: [dictionary, hyphenated], join: true}
      - {from: [standard, others], join: true}
    run: python3 {../teacher/readings.py}

corpora: {standard: 10, others: 0.5, readings: 0.3}
settings: --preset lemma

scores:
  Predicted tags: {test: test, after: "${code}-pos", figures: [letters/accuracy, accuracy]}
  Gold tags: {test: test, figures: [letters/accuracy, accuracy]}
