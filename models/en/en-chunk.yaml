data:
  # The chunker must learn from a tagger's real mistakes, so each quarter of the treebanks is tagged
  # by a model that has seen only the other three.
  retagged:
    from:
      - {from: treebanks, convert: --chunks --sample 1/4, join: true}
      - {from: treebanks, convert: --chunks --sample 2/4, join: true}
      - {from: treebanks, convert: --chunks --sample 3/4, join: true}
      - {from: treebanks, convert: --chunks --sample 4/4, join: true}
    styles: [plain, run-on, lower, bare, upper, fragments]
    retag:
      lists: [case, clusters, wordnet]
      template: en-tags.template
      settings: --columns word,pos,chunk --label pos --iterations 4 --l1 0.5
  # The word, its predicted tag and its chunk.
  chunks: {from: retagged, convert: "--keep 0,3,2"}
  chunks-test: {from: ewt-test, convert: --chunks}

corpora: {chunks: 1}
lists: [clusters]
template: en-chunk.template
settings: --columns word,pos,chunk --l1 0.6 --vocabulary {vocabulary} --vocabulary-size 20000

scores:
  gold words: {test: chunks-test, after: en-pos}
  through `en-token`: {test: chunks-test, after: [en-token, en-pos]}
  NP in CoNLL-2000: {test: conll2000/test.txt, after: en-pos, figures: labels/NP/f1}
