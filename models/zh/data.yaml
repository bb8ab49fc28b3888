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

  # The test sets.
  gsd-test: ud-zh-gsdsimp/test.conllu
  uner-test: uner-zh-gsdsimp/test.iob2
