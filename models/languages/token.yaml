data:
  spaced: {from: [own, more], join: true}
  lower: {from: spaced, convert: --sample 1/4 --restyle lower --to conllu}
  abbreviations: {text: "${abbreviations} A. C. E. F. H. J. K. L. M. P. R. T. W."}
  abbreviated: {from: [spaced, abbreviations], read: abbreviated}
  counts:
    from: [words, dictionary]
    run: python3 {../teacher/pipeline.py} counts

corpora: {own: 1, more: 0.6, lower: 0.5, abbreviated: 0.5}
lists: ${token-lists}
template: ${token-template}
settings: --preset segment --layer token-3 --dropout 0.2 --l1 0.1

scores:
  Words: {test: test}
  Sentences: {test: test, figures: sentences/f1}
