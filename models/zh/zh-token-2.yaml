data:
  recut:
    from: [tags, {from: gsd, convert: "--keep word,pos,xpos"}]
    read: gsd-words
  spoken: {from: hk}

# A language model wrote and labelled the last two.
corpora: {recut: 1, gcdt-words/train.txt.gz: 1, spoken: 2, zh-everyday.txt: 3, zh-learners.txt: 3}
lists: [counts, simplified]
template: zh-token.template
settings: --preset segment --layer token-2 --iterations 8

scores:
  never trained on: {test: ud-zh-beginner/test.conllu}
  guided no choice:
    test: {from: ud-zh-beginner/test.conllu, convert: --sample 2/2 --to conllu}
  with that corpus left out: {test: hk, without: spoken}
  by its own standard: {test: gsd-test}
