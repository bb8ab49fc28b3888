styles:
  half: --sample 1/2
  other-half: --sample 2/2 --restyle contract-verbs

data:
  tagged:
    from: treebanks
    convert: --keep word,pos
    styles: [plain, run-on, lower, bare, upper, fragments]

  # A pretrained encoder tags raw text, and the fast model learns from that too.
  tagger:
    from: {from: treebanks, convert: "--keep word,pos --gaps", styles: [half, other-half], join: true}
    run: python3 {../teacher/teacher.py} train --encoder FacebookAI/roberta-base --steps 450
  raw:
    from:
      - {from: [text-en-wikinews/*.txt.gz, text-en-oanc/n*.txt.gz], read: passages}
      - {from: few-nerd, convert: --keep 0 --sample 1/20 --to jsonl}
      - {from: masc/train.conll.gz, convert: --keep 0 --to jsonl}
      - {from: ["btc/[bfg].conll", wnut17/train.conll], convert: --keep 0 --to jsonl}
    convert: --tokenizer en-token-2 --keep 0 --gaps
    join: true
  taught:
    from: {from: raw, run: "python3 {../teacher/teacher.py} label {tagger}"}
    convert: --keep 0,2
    styles: [plain, run-on, bare, upper, fragments]
  news:
    from: {from: [text-en-wikinews/*.txt.gz, text-en-oanc/*.txt.gz], read: passages}
    convert: --tokenizer en-token-2 --keep 0 --to jsonl
  # Pairs of words would take a tenth more time.
  lean: {from: en-tags.template, drop: '^U4[01]:'}

corpora: {tagged: 1, taught: 0.3}
lists: [case, clusters, wordnet]
template: lean
settings: --layer pos --iterations 6 --l1 0.6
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
