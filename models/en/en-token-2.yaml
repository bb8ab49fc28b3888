corpora: {treebanks: 1}
template: en-token.template
settings: --preset segment --layer token-2 --dropout 0.3 --l1 0.2 --vocabulary {vocabulary}
  --vocabulary-size 20000

scores:
  Words: {test: ewt-test}
  Sentences: {test: ewt-test, figures: sentences/f1}
