styles:
  upper: --sample 3/24 --restyle upper
  run-on: --keep 0,2 --sample 4/24 --restyle contract,unpunctuate,run-on --gaps
  spaced: --keep 0,2 --sample 5/12 --gaps
  lower: --sample 1/8 --restyle lower
  query: --keep 0,2 --sample 2/40 --restyle unpunctuate,lower,fragments --gaps

data:
  # The same as analyzers, users and typesetters change it.
  lower:
    from: [{from: named, styles: [lower, query]}, {from: by-people, convert: --sample 1/2 --restyle lower}]
  restyled:
    from:
      - {from: named, styles: [upper, run-on, spaced]}
      - {from: {from: named, convert: --sample 6/24}, read: wrapped}
      - {from: {from: named, convert: --sample 7/32}, read: titled}
  grammar:
    from: [ner.grammar, {from: named, convert: --sample 1/2}, {from: foreign, convert: --sample 1/8}]
    read: grammar
  made-up: {from: ${made-up}, convert: "--tokenizer {tokenizer} --gaps"}
  lessons: {from: ${lessons}}
  more-by-people: {from: {from: ${more-entities}}, convert: "--tokenizer {tokenizer} --gaps", styles: types}

  kinds:
    from: [package, words, dictionary, listed, named, foreign, ${more-vectors}]
    run: python3 {../teacher/classes.py} kinds
  entries:
    from: [words, dictionary]
    run: python3 {../teacher/pipeline.py} entries
  gaps: ${gaps}
  entity-test: {from: ${entity-test}, styles: types}

corpora: {by-people: 1, more-by-people: 1, whole: 0.7, richest: 0.4, lower: 0.5, restyled: 0.25, lessons: 0.3, made-up: 0.2}
lists: ${ner-lists}
template: ${ner-template}
settings: --columns word,gap-before,entity --gate ${ner-settings} --vocabulary {named} --vocabulary-size 50000

scores: ${ner-scores}
