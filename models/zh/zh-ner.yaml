data:
  entities: {from: uner-zh-gsdsimp/train.iob2, convert: --scheme bioes}

corpora: {entities: 1}
lists: [simplified, tags]
template: zh-words.template
settings: --iterations 10 --dropout 0.4

scores:
  Gold words: {test: uner-test}
  through `zh-token`: {test: uner-test, after: zh-token}
