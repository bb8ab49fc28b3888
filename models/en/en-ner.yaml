data:
  web:
    from: uner-ewt/train.iob2
    convert: --scheme iob2 --map PER=PER,ORG=ORG,LOC=LOC,*=O
  lower:
    from: web
    convert: --restyle contract-verbs,lower
  wnut:
    from: wnut17/*.conll
    convert: --scheme iob2 --map person=PER,location=LOC,corporation=ORG,group=ORG,*=O
    join: true
  crossner:
    from: crossner/
    convert: --scheme iob2
      --map person=PER,politician=PER,scientist=PER,researcher=PER,writer=PER,musicalartist=PER
      --map organisation=ORG,university=ORG,band=ORG,politicalparty=ORG,magazine=ORG
      --map location=LOC,country=LOC,*=O
  redocred:
    from: [wordnet-folder, redocred/*.json]
    read: redocred
  wikigold:
    from: wikigold/wikigold.conll.txt
    convert: --scheme iob2 --map PER=PER,ORG=ORG,LOC=LOC,*=O
  edited: {from: [crossner, redocred, wikigold], join: true}
  restyled:
    from:
      - {from: web, convert: "--sample 1/2 --restyle contract,unpunctuate,run-on"}
      - {from: web, convert: "--sample 2/2 --restyle contract-verbs,run-on"}
      - {from: [web, edited], convert: "--sample 2/8 --restyle contract-verbs,upper"}
      - {from: [web, edited], convert: "--sample 3/8 --restyle unpunctuate,lower,fragments"}
      - {from: edited, convert: "--sample 4/8 --restyle contract,unpunctuate,run-on"}
    join: true
  partly-labelled: {from: few-nerd, read: few-nerd-partial}

corpora: {web: 2, lower: 0.7, wnut: 0.5, edited: 0.5, restyled: 0.5, partly-labelled: 0.15}
lists: [case, clusters, glove, names, wordnet, words]
template: en-ner.template
settings: --partial --dropout 0.4 --iterations 4 --l1 0.13 --l2 0.3 --vocabulary {vocabulary}

scores:
  UNER EWT, gold words:
    test: uner-test
    figures: [f1, labels/PER/f1, labels/LOC/f1, labels/ORG/f1]
  through `en-token`: {test: uner-test, after: en-token}
  In capitals:
    test: {from: uner-test, convert: --restyle upper}
  In lower case:
    test: {from: uner-test, convert: --restyle lower}
  stop words removed first:
    test:
      from: uner-test
      convert: --keep word,entity
      drop: '(?i)^(an?|and|are|a[st]|b[ey]|but|for|i[fnst]|into|not?|o[fnr]|such|that|the(ir|n|re|se|y)?|this|to|was|will|with)\t'
  as after StandardTokenizer:
    test: {from: uner-test, convert: "--restyle contract,unpunctuate,run-on"}
  with that corpus left out: {test: wikigold, without: wikigold}
  a confidence of 0.9 or more,: {test: uner-test, figures: surest}
