# The teacher of all entity models, and the corpora that people labelled, brought to one convention.
# Any recipe may name this data. docs/models.md describes the keys.

styles:
  types: --scheme iob2 --map PER=PER,ORG=ORG,LOC=LOC,GPE=LOC,GPE_LOC=LOC,GPE_ORG=LOC,FAC=LOC
    --map PERpart=?,ORGpart=?,LOCpart=?,*=O

data:
  wordnet-folder: /usr/share/wordnet/
  # It leaves most of its entities unlabelled, but those that it labels are right.
  few-nerd: {from: few-nerd-masked/*-*.txt, read: few-nerd}

  en-agreed:
    from:
      from:
        - wordnet-folder
        - {from: uner-ewt/train.iob2, styles: types}
        - from: wnut17/*.conll
          convert: --scheme iob2 --map person=PER,location=LOC,corporation=ORG,group=ORG,*=O
        - from: crossner/
          convert: --scheme iob2
            --map person=PER,politician=PER,scientist=PER,researcher=PER,writer=PER,musicalartist=PER
            --map organisation=ORG,university=ORG,band=ORG,politicalparty=ORG,magazine=ORG
            --map location=LOC,country=LOC,*=O
        - {from: [wordnet-folder, redocred/*.json], read: redocred}
        # The articles on Airbus and Apple. Those on carmakers and markets are left out.
        - {from: {from: meantime/train.conll.gz, first: 7492}, styles: types}
      read: bare-names
    convert: --tokenizer en-token-2 --gaps
  en-masc:
    from: {from: [wordnet-folder, {from: {from: masc/train.conll.gz, styles: types}, read: with-spans}], read: bare-names}
    convert: --tokenizer en-token-2 --gaps
  en-tweets:
    from: {from: [wordnet-folder, {from: "btc/[bfg].conll", styles: types}], read: bare-names}
    convert: --tokenizer en-token-2 --gaps
  en-government:
    from: {from: [wordnet-folder, {from: {from: multiner/Final_English.txt, styles: types}, read: with-spans}], read: bare-names}
    convert: --tokenizer en-token-2 --gaps
  en-security:
    from: {from: [wordnet-folder, {from: {from: annoctr/*.conll.gz, styles: types, join: true}, read: with-spans}], read: bare-names}
    convert: --tokenizer en-token-2 --gaps
  en-partly:
    from:
      from:
        - wordnet-folder
        - {from: few-nerd, read: few-nerd-partial, convert: --sample 1/7}
      read: bare-names
    convert: --tokenizer en-token-2 --gaps
  en-sport:
    from: {from: [sport.grammar, en-agreed, gaz-geonames/*.tsv.gz], read: grammar}
    convert: --tokenizer en-token-2 --gaps

  da-people: {from: {from: ner-da-ddt/train.conll.gz, styles: types}, convert: "--tokenizer {../da/da-token.crf} --gaps"}
  de-people: {from: {from: ner-de-germeval/dev.conll.gz, styles: types}, convert: "--tokenizer {../de/de-token.crf} --gaps"}
  es-people:
    from: {from: {from: ner-es-ancora/train.conll.gz, styles: types}, read: ancora}
    convert: "--tokenizer {../es/es-token.crf} --gaps"
  fr-people: {from: {from: ner-fr-winer/train.conll.gz, styles: types}, convert: "--tokenizer {../fr/fr-token.crf} --gaps"}
  ja-people: {from: {from: ner-ja-gsd/train.conll.gz, styles: types}, convert: "--tokenizer {../ja/ja-token.crf} --gaps"}
  ja-wikipedia:
    from: {from: {from: ner-ja-stockmark/train.conll.gz, convert: "--tokenizer none --map PRODUCT=O,EVENT=O,FAC=LOC"}, read: spelt-out}
    convert: "--tokenizer {../ja/ja-token.crf} --gaps"
  no-people: {from: {from: ner-no-norne/train.conll.gz, styles: types}, convert: "--tokenizer {../no/no-token.crf} --gaps"}
  pt-people:
    from: {from: [ud-pt-bosque/train.conllu.gz, {from: ner-pt-bosque/train.conll.gz, styles: types}], read: fused}
    convert: "--tokenizer {../pt/pt-token.crf} --gaps"
  ru-people: {from: {from: ner-ru-factrueval/train.conll.gz, read: factrueval}, convert: "--tokenizer {../ru/ru-token.crf} --gaps"}
  sv-people: {from: {from: ner-sv-talbanken/train.conll.gz, styles: types}, convert: "--tokenizer {../sv/sv-token.crf} --gaps"}
  sv-news: {from: {from: ner-sv-webbnyheter/train.conll.gz, styles: types}, convert: "--tokenizer {../sv/sv-token.crf} --gaps"}
  zh-people: {from: uner-zh-gsdsimp/train.iob2, convert: --scheme iob2 --tokenizer zh-token-2 --gaps}
  zh-news: {from: aishell-ner/train.conll.gz, convert: --scheme iob2 --tokenizer zh-token-2 --gaps}

  # Text is labelled as the first corpus would be. The annotators of the others had habits of their own.
  teacher:
    from:
      - from: [en-agreed, {from: en-sport, convert: --sample 1/4}, da-people, de-people, no-people, pt-people, sv-people, zh-people]
        join: true
      - en-masc
      - en-tweets
      - en-government
      - en-security
      - en-partly
      - {from: es-people, first: 250000}
      - {from: fr-people, first: 200000}
      - ja-people
      - ja-wikipedia
      - ru-people
      - sv-news
      - zh-news
    run: python3 {./teacher.py} train
