# The two treebanks' guidelines differ, so the small one counts for little.
corpora: {gsd: 1, hk: 0.2}
lists: [simplified, tags]
template: zh-words.template
settings: --iterations 10

scores:
  Gold words: {test: gsd-test}
  through `zh-token` (F1): {test: gsd-test, after: zh-token}
