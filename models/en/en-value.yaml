data:
  # MASC calls any time a DATE. Every fifth document is left out.
  masc:
    from:
      from: {from: masc/train.conll.gz, read: other-documents}
      convert: --map DATE=DATE,*=O --restyle contract-verbs --gaps
    read: masc-values
  text:
    from:
      - text-en-wikinews/articles.txt.gz
      - text-en-oanc/news.txt.gz
      - text-en-wikipedia/organisations.txt.gz
      - {from: text-en-oanc/government.txt.gz, first: 5000}
    read: passages
  by-rule:
    from:
      from: [text, {from: en-value.grammar, read: grammar}]
      convert: --tokenizer en-token --gaps
    read: values
  restyled:
    from:
      - {from: by-rule, convert: --sample 1/10 --restyle lower}
      - {from: by-rule, convert: --sample 2/20 --restyle upper}
      - {from: {from: by-rule, convert: --sample 3/10}, read: wrapped}
    join: true

  business: {from: meantime/train.conll.gz, convert: "--map DATE=DATE,TIME=TIME,MONEY=MONEY,PERCENT=PERCENT,*=O"}
  left-out:
    from: {from: masc/train.conll.gz, read: fifth-documents}
    convert: --map DATE=DATE,*=O
  left-out-split: {from: left-out, read: masc-values}

corpora: {masc: 1, by-rule: 0.5, restyled: 0.3}
template: en-value.template
settings: --columns word,gap-before,value --iterations 4 --dropout 0.2 --l1 0.2 --vocabulary {vocabulary}
  --vocabulary-size 20000

scores:
  business news:
    test: business
    after: en-token-2
    figures: [f1, labels/DATE/f1, labels/TIME/f1, labels/MONEY/f1, labels/PERCENT/f1]
  guided no choice: {test: {from: business, skip: 7372}, after: en-token-2}
  DATE alone: {test: left-out, after: en-token-2, figures: labels/DATE/f1}
  relabelled by the rules: {test: left-out-split, after: en-token-2, figures: [labels/DATE/f1, labels/TIME/f1]}
