data:
  tagged:
    from: treebanks
    convert: --keep word,pos
    styles: [plain, run-on, lower, bare, upper, fragments]

  # A BiLSTM with GloVe's vectors labels Wikipedia text, and the fast model learns from that too.
  teacher:
    train:
      corpora: {lessons: 1}
      lists: [case, clusters, wordnet]
      template: en-tags.template
      settings: --layer pos --encoder bilstm --vectors {vectors} --iterations 3 --l1 0.5
        --vocabulary {vocabulary}
  lessons:
    from: treebanks
    convert: --keep word,pos
    styles: [plain, run-on, lower, bare]
  vectors: {from: glove-vectors, first: 30000}
  wikipedia: {from: few-nerd, convert: --keep 0 --sample 1/2 --to jsonl}
  news:
    from: {from: [text-en-wikinews/*.txt.gz, text-en-oanc/*.txt.gz], read: passages}
    convert: --tokenizer en-token-2 --keep 0 --to jsonl
  # Pairs of words would take a tenth more time, for a fifth of a point.
  lean: {from: en-tags.template, drop: '^U4[01]:'}

corpora: {tagged: 1}
lists: [case, clusters, wordnet]
template: lean
settings: --layer pos --iterations 6 --l1 0.3 --teacher {teacher} --unlabelled {wikipedia}
  --vocabulary {vocabulary} --vocabulary {news} --vocabulary-size 60000

scores:
  Gold words: {test: ewt-test}
  through `en-token` (F1): {test: ewt-test, after: en-token}
  In capitals:
    test: {from: ewt-test, convert: --restyle upper}
  as after StandardTokenizer:
    test: {from: ewt-test, convert: "--restyle contract,unpunctuate,run-on"}
  In lower case, without punctuation:
    test: {from: ewt-test, convert: "--restyle unpunctuate,lower"}
  stop words removed first:
    test:
      from: ewt-test
      convert: --keep word,pos
      drop: '(?i)^(an?|and|are|a[st]|b[ey]|but|for|i[fnst]|into|not?|o[fnr]|such|that|the(ir|n|re|se|y)?|this|to|was|will|with)\t'
