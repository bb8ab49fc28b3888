# What the recipes of each language in table.yaml share. docs/models.md describes the keys.

styles:
  split: ""
  written: --restyle contract
  words: --keep word --restyle contract --to jsonl

data:
  # Treebanks, brought to the standard of the main one.
  main: {from: ${main}, join: true}
  own: {from: main, read: requoted}
  more: {from: {from: [main, more-files], read: standardised}, read: requoted}
  loose: {from: {from: [main, loose-files], read: standardised}, read: requoted}
  more-files: {from: ${more}}
  loose-files: {from: ${loose}}
  treebanks: {from: [own, more, loose]}
  test: ${test}

  # The language's words, with their vectors and their entries in a dictionary.
  package:
    run: python3 {../teacher/pipeline.py} fetch ${pipeline}
  languagetool:
    run: mvn -B -q dependency:copy -DoutputDirectory=. -Dartifact=${artifact}
  lookups:
    run: python3 {../teacher/pipeline.py} fetch spacy-lookups-data=1.0.5
  dictionary: ${dictionary}
  no-words: {text: "-\t-\t-"}
  words:
    from: [package, dictionary]
    run: python3 {../teacher/pipeline.py} words
  groups:
    from: [package, words]
    run: python3 {../teacher/classes.py} clusters
  people:
    from: [gaz-person-names/us-*.tsv.gz, gaz-person-names/*-by-*.tsv.gz, gaz-person-names/by-*.tsv.gz]
    read: en-gazetteer
  names: ${names}
  public-names:
    from:
      - gaz-companies/[dls]*.tsv.gz
      - gaz-brands/[bp]*.tsv.gz
      - gaz-geonames/*.tsv.gz
      - gaz-institutions/[dfp]*.tsv.gz
    read: en-gazetteer
    drop: '^(\S+ ){3}|^\W'
  listed: {from: [people, names], join: true}
  tokenizer: ../${code}/${code}-${tokenizer}.crf
  scripts: katakana.txt

  # Forms with their parts of speech and lemmas: the treebanks', and the dictionary's.
  standard: {from: {from: own, convert: "--keep word,pos,lemma", styles: [split, written]}, read: plain-lemmas}
  others: {from: {from: [more, loose], convert: "--keep word,pos,lemma", styles: [split, written]}, read: plain-lemmas}
  more-forms: {from: ${more-forms}}
  readings:
    from:
      - {from: [words, more-forms], join: true}
      - {from: [dictionary, more-forms], join: true}
      - {from: [standard, others], join: true}
    run: python3 {../teacher/readings.py}

  # Text with its entities, from people and from the teacher. A row is a word, its spacing and its label.
  by-people: {from: ${entities}}
  whole:
    from: {from: ${whole-text}, convert: "--tokenizer {tokenizer} --keep 0 --gaps", join: true}
    run: python3 {../teacher/teacher.py} label {teacher}
  richest:
    from: {from: {from: ${raw-text}, read: passages}, convert: "--tokenizer {tokenizer} --keep 0 --gaps", join: true}
    run: python3 {../teacher/teacher.py} label --words ${raw-words} {teacher}
  named: {from: [by-people, whole, richest], join: true}
  foreign: {from: "others:named", join: true}

  # The words whose scores are kept. One must occur twice to be among them.
  common: {from: words, first: 30000}
  vocabulary:
    from:
      - {from: treebanks, convert: --keep word --restyle contract --to jsonl}
      - {from: common, convert: --format columns --to jsonl}
      - {from: [more-text, more-text], convert: --keep 0 --to jsonl}
  more-text: {from: ${more-text}}
