# What the Chinese recipes share. docs/models.md describes the keys.

data:
  gsd: ud-zh-gsdsimp/train.conllu
  hk: ud-zh-hk/all.conllu

  # The word lists.
  counts: {from: jieba-dict/dict.txt, read: jieba-counts}
  tags: {from: jieba-dict/dict.txt, read: jieba-tags}
  simplified:
    from: /usr/share/opencc/TSCharacters.ocd2
    run: opencc_dict -f ocd2 -t text -o characters.txt -i
    read: opencc
  # The dots between the parts of a foreign name are one character too.
  characters: {from: [simplified, zh-dots.txt], join: true}
  letters:
    from: {from: text-zh/*.txt.gz, read: characters}
    lexicon: --kind clusters --clusters 100 --min-count 5
  zh-names:
    from: [gaz-zh/divisions.tsv.gz, gaz-zh/organisations.tsv.gz, gaz-zh/thuocl.tsv.gz,
      gaz-zh/wikipedia-titles.tsv.gz, gaz-zh/world-cities.tsv.gz]
    read: zh-gazetteer
  zh-lists: {from: [gaz-zh/*.tsv.gz, gaz-person-names/full-names.tsv.gz, gaz-brands/brands.tsv.gz]}

  # The test sets.
  gsd-test: ud-zh-gsdsimp/test.conllu
  uner-test: uner-zh-gsdsimp/test.iob2
