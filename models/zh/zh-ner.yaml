# It runs behind either tokenizer, so it learns from the words of both.
styles:
  first: --tokenizer zh-token
  second: --tokenizer zh-token-2
  first-half: --tokenizer zh-token --sample 1/2
  second-half: --tokenizer zh-token-2 --sample 2/2

data:
  # The dots between the parts of a foreign name are one character too.
  characters: {from: [simplified, zh-dots.txt], join: true}
  gaps: zh-gaps.txt
  names:
    from: [gaz-zh/divisions.tsv.gz, gaz-zh/organisations.tsv.gz, gaz-zh/thuocl.tsv.gz,
      gaz-zh/wikipedia-titles.tsv.gz, gaz-zh/world-cities.tsv.gz]
    read: zh-gazetteer
  text: {from: text-zh/*.txt.gz, read: passages}
  clusters:
    from: {from: text, convert: --keep word --to segmented, styles: [first, second]}
    lexicon: --kind clusters --clusters 300 --min-count 6
  letters:
    from: {from: text-zh/*.txt.gz, read: characters}
    lexicon: --kind clusters --clusters 100 --min-count 5

  encyclopedia: uner-zh-gsdsimp/train.iob2
  news: aishell-ner/train.conll.gz
  by-people:
    from: [encyclopedia, news]
    convert: --scheme bioes --gaps
    styles: [first, second]
    join: true
  wrapped:
    from: {from: by-people, convert: --sample 1/5}
    read: wrapped
  made-up:
    from:
      from:
        - zh-ner.grammar
        - {from: [encyclopedia, news], convert: --tokenizer zh-token --gaps}
        - gaz-zh/*.tsv.gz
        - gaz-person-names/full-names.tsv.gz
        - gaz-brands/brands.tsv.gz
      read: grammar
    convert: --scheme bioes --gaps
    styles: [first-half, second-half]
    join: true

  teacher:
    train:
      corpora: {by-people: 1, made-up: 0.4}
      lists: [characters, clusters, gaps, letters, names, tags]
      template: zh-ner.template
      settings: --columns word,gap-before,entity --encoder bilstm --iterations 4
  unlabelled:
    from: text
    convert: --keep word --gaps --to jsonl
    styles: [first-half, second-half]
    join: true

corpora: {by-people: 0.7, wrapped: 0.5, made-up: 0.3}
lists: [characters, clusters, gaps, letters, names, tags]
template: zh-ner.template
settings: --columns word,gap-before,entity --iterations 3 --dropout 0.3 --l1 0.3 --l2 0.3
  --teacher {teacher} --unlabelled {unlabelled}

scores:
  UNER GSDSIMP's test set:
    {test: uner-test, after: zh-token-2, figures: [f1, labels/PER/f1, labels/ORG/f1, labels/LOC/f1]}
  The same, through `zh-token`: {test: uner-test, after: zh-token}
  gold words: {test: uner-test}
  read news:
    test: {from: aishell-ner/test.conll.gz, convert: --sample 2/2}
    after: zh-token-2
    figures: [f1, labels/PER/f1, labels/ORG/f1, labels/LOC/f1]
  labelled by rules:
    test: {from: multiconer-zh/train.conll.gz, convert: "--map PER=PER,LOC=LOC,CORP=ORG,GRP=ORG,*=O"}
    after: zh-token-2
    figures: [f1, labels/PER/f1, labels/ORG/f1, labels/LOC/f1]
