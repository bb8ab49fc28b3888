data:
  tagged:
    from: treebanks
    convert: --keep word,xpos
    styles: [plain, run-on, lower, bare, upper, fragments]

corpora: {tagged: 1}
lists: [case, clusters, wordnet]
template: [en-tags.template, en-far.template]
settings: --layer xpos --iterations 8 --l1 0.2 --vocabulary {vocabulary} --vocabulary-size 6000

scores:
  Gold words: {test: ewt-test}
  through `en-token` (F1): {test: ewt-test, after: en-token}
