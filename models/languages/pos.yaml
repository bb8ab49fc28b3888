styles:
  written: --restyle contract
  split: --sample 1/2
  lower: --sample 2/4 --restyle contract,lower
  bare: --sample 4/8 --restyle contract,unpunctuate,lower
  run-on: --sample 8/8 --restyle contract,unpunctuate,run-on
  upper: --sample 3/16 --restyle contract,upper

data:
  standard: {from: own, convert: "--keep word,pos", styles: [written, split, lower, bare, run-on, upper]}
  others: {from: [more, loose], convert: "--keep word,pos", styles: [written, split, lower, bare, run-on, upper]}
  # With one word to each side, more words fit the table of those whose scores are kept.
  near: {from: pos.template, drop: '\[-?2,'}
  tagged: {from: treebanks, convert: "--keep word,pos", styles: [written, split], join: true}
  tags:
    from:
      - package
      - {from: [words, ${tagger-forms}], join: true}
      - {from: [dictionary, ${tagger-forms}], join: true}
      - listed
      - tagged
    run: python3 {../teacher/classes.py} tags

corpora: {standard: 1, others: 0.5}
lists: [groups, tags]
template: ${pos-template}
settings: --layer pos ${pos-settings}
  --vocabulary {vocabulary} --vocabulary-size 50000

scores:
  Gold words: {test: test}
  From raw text (F1): {test: test, after: "${code}-token"}
  In lower case:
    test: {from: test, convert: --restyle lower}
