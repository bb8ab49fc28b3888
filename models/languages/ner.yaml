styles:
  types: --scheme iob2 --map PER=PER,ORG=ORG,LOC=LOC,GPE=LOC,GPE_LOC=LOC,GPE_ORG=LOC,FAC=LOC,*=O

data:
  labelled: {from: ${entities}, styles: types, join: true}
  neighbour-files: {from: ${neighbours}}
  neighbours: {from: neighbour-files, styles: types, join: true}
  taught:
    from: [package, {from: ${teacher-text}, convert: "--keep word,pos --restyle contract", join: true}]
    run: python3 {../teacher/pipeline.py} label
  teacher: {from: ${teacher}}

  # The language's own corpora as they came, and as its tokenizer cuts their text.
  cut:
    from: {from: [main, labelled], read: fused}
    convert: --tokenizer {tokenizer}
  all: {from: [cut, neighbours, teacher], join: true}
  restyled:
    from:
      - {from: all, convert: --sample 1/4 --restyle lower}
      - {from: all, convert: --sample 2/16 --restyle upper}
      - {from: all, convert: "--sample 3/16 --restyle unpunctuate,run-on"}
    join: true
  kinds:
    from: [package, words, dictionary, listed, all]
    run: python3 {../teacher/classes.py} kinds
  entries:
    from: [words, dictionary]
    run: python3 {../teacher/pipeline.py} entries
  entity-test: {from: ${entity-test}, styles: types}

corpora: {labelled: 0.5, cut: 0.5, neighbours: ${neighbour-weight}, teacher: 0.15, restyled: 0.3}
lists: ${ner-lists}
template: ${ner-template}
settings: --layer entity --iterations 7 --dropout 0.5 --l1 0.12 --l2 0.2

scores:
  Gold words: {test: entity-test, figures: [f1, labels/PER/f1, labels/ORG/f1, labels/LOC/f1]}
  From raw text: {test: entity-test, after: "${code}-token", figures: [f1, labels/PER/f1, labels/ORG/f1, labels/LOC/f1]}
  In lower case:
    test: {from: entity-test, convert: --restyle lower}
    figures: [f1, labels/PER/f1, labels/ORG/f1, labels/LOC/f1]
