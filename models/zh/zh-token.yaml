# The treebanks hold Wikipedia and parliament. zh-everyday.txt, which a language model wrote and
# labelled, adds the short sentences of daily life.
corpora: {gsd: 1, hk: 2, zh-everyday.txt: 3}
lists: [counts, simplified]
template: zh-token.template
settings: --preset segment --iterations 8

scores:
  GSDSimp: {test: gsd-test}
  converted to traditional characters:
    test: {from: gsd-test, run: opencc -c s2t.json -o traditional.conllu -i}
  never trained on: {test: ud-zh-beginner/test.conllu}
