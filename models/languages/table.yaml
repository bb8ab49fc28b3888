# The languages that share the recipes beside this file. docs/models.md describes the cells.
# A language model wrote the lists of abbreviations.

defaults:
  main: none
  test: none
  tokenizer: token
  lgpl: Their entries from the dictionary are under the [LGPL 2.1](https://www.gnu.org/licenses/old-licenses/lgpl-2.1.html).
  further-terms: ""
  more: none
  loose: none
  vectors: CC0 word vectors by Explosion, from Common Crawl and Wikipedia
  dictionary: {from: languagetool, read: morfologik}
  artifact: none
  more-forms: none
  tagger-forms: none
  by-rule: none. Verbs are conjugated by rules that a language model wrote
  raw-text: none
  abbreviations: etc.
  token-template: token.template
  token-lists: []
  pos-template: pos.template
  pos-settings: --iterations 6 --dropout 0.3 --l1 0.25 --l2 0.1
  for-a-small-treebank: --iterations 8 --dropout 0.3 --l1 0.03 --l2 0.2
  ner-template: [ner.template, listed.template]
  ner-lists: [groups, gaps, kinds, names]
  ner-settings: --iterations 5 --dropout 0.5 --l1 0.3 --l2 0.3 --min-count 2
  for-little-text: --iterations 7 --dropout 0.5 --l1 0.2 --l2 0.2
  ner-scores:
    From raw text: {test: entity-test, after: "${code}-token", figures: types}
    Gold words: {test: entity-test, figures: types}
    In lower case: {test: {from: entity-test, convert: --restyle lower}, figures: types}
  names: {from: public-names}
  gaps: gaps.txt
  more-text: none
  entities: none
  whole-text: none
  raw-words: 1000000
  made-up: grammar
  more-entities: none
  lessons: none
  more-vectors: none
  ner-data: Text that is **model-labelled** by the [teacher](../../docs/models.md#teachers), and any corpus that people labelled in its convention.
  ner-caveat: The teacher learnt from that corpus's other files, so expect less on other text.
  translated: That corpus is translated news about a few companies, labelled by rules, so expect less on other text.
  by-people-alone: Corpora that people labelled. There is no raw text for the [teacher](../../docs/models.md#teachers) to label.
  habits: An abbreviation keeps its dot.

languages:
  de:
    name: German
    test: ud-de-gsd/test.conllu.gz
    main: ud-de-gsd/dev.conllu.gz
    more: ud-de-gsd/train.conllu.gz
    loose: ud-de-empirist/*.gz
    pipeline: spacy-model-de_core_news_lg=3.8.0
    artifact: de.danielnaber:german-pos-dict:1.2.4
    lexicon: german-pos-dict, by Daniel Naber after Morphy (CC BY-SA 4.0)
    # A language model wrote the streets, of which the lists have few.
    compounds: [split-de/wikidata.tsv.gz, split-de/cdec.tsv.gz, ../de/streets.txt, {from: split-de/jwordsplitter.tsv.gz, drop: '^\S+\t\S+$'}]
    pos-template: near
    more-text: [treebanks, ner-de-germeval/dev.conll.gz]
    entity-test: ner-de-germeval/test.conll.gz
    whole-text: [ner-de-germeval/dev.conll.gz, {from: [ud-de-gsd/dev.conllu.gz, ud-de-empirist/*.gz], styles: words}]
    raw-text: text-de/*.gz
    raw-words: 1200000
    abbreviations: >-
      z.B. u.a. d.h. bzw. ca. evtl. ggf. inkl. vgl. sog. bspw. zzgl. gem. v.a. o.ä. i.d.R. u.U. geb. z. u. d.
      Dr. Prof. St. Hr. Fr. Mio. Mrd. Nr.# Abs.# Art.# Tel.# S.# Bd.# Abb.# Kap.#
      1. 2. 3. 4. 5. 6. 7. 8. 9. 10. 11. 12. 13. 14. 15. 16. 17. 18. 19. 20. 21. 24. 25. 30. 31. 50. 60. 75.
    habits: A compound is cut at its hyphens, and an ordinal such as "3." is one word.

  fr:
    name: French
    further-terms: What they hold of Sequoia and FQB is under the [LGPL-LR](https://spdx.org/licenses/LGPLLR.html).
    test: ud-fr-gsd/test.conllu.gz
    main: ud-fr-gsd/dev.conllu.gz
    more: [ud-fr-sequoia/*.gz, ud-fr-fqb/*.gz]
    loose: ud-fr-rhapsodie/*.gz
    pipeline: spacy-model-fr_core_news_md=3.8.0
    artifact: org.languagetool:french-pos-dict:0.7
    lexicon: LanguageTool's french-pos-dict (declared CC BY-SA 4.0)
    entity-test: ner-fr-winer/test.conll.gz
    entities: fr-people
    whole-text: {from: [ud-fr-gsd/dev.conllu.gz], styles: words}
    raw-text: text-fr/*.gz
    raw-words: 800000
    abbreviations: M. MM. Dr. Pr. St. cf. env. ex. av. apr. c.-à-d. p.# art.# vol.# chap.# tél.#
    habits: An elided word such as "l'" is a word of its own.

  es:
    name: Spanish
    test: ud-es-gsd/test.conllu.gz
    main: ud-es-gsd/dev.conllu.gz
    more: [ud-es-gsd/train.conllu.gz, ud-es-coser/*.gz]
    pipeline: spacy-model-es_core_news_md=3.8.0
    dictionary: no-words
    more-forms: {from: [../es/verbs.txt, words, standard, others], read: conjugated}
    tagger-forms: more-forms
    lexicon: ${by-rule}
    entity-test: ner-es-ancora/test.conll.gz
    entities: es-people
    raw-text: text-es/*.gz
    raw-words: 900000
    abbreviations: Sr. Sra. Srta. Dr. Dra. D. Dña. Prof. Avda. EE.UU. ej. aprox. 1.º 2.ª 3.º p. pág.# núm.# art.# tel.#
    habits: A verb keeps its pronouns, as in "hacerlo".

  pt:
    name: Portuguese
    test: ud-pt-bosque/test.conllu.gz
    main: [ud-pt-bosque/train.conllu.gz, ud-pt-bosque/dev.conllu.gz]
    more: ud-pt-porttinari/*.gz
    loose: ud-pt-gsd/train.conllu.gz
    pipeline: spacy-model-pt_core_news_md=3.8.0
    dictionary: no-words
    more-forms: {from: [../pt/verbs.txt, words, standard, others], read: conjugated}
    lexicon: ${by-rule}
    entity-test: ner-pt-bosque/test.conll.gz
    entities: pt-people
    more-entities: {from: [main, {from: ner-pt-bosque/dev.conll.gz, styles: types}], read: fused}
    whole-text: {from: [ud-pt-gsd/train.conllu.gz, ud-pt-porttinari/*.gz], styles: words}
    raw-text: text-pt/*.gz
    abbreviations: Sr. Sra. Dr. Dra. Prof. Eng. Av. Sto. Exmo. ex. aprox. p.# pág.# art.# tel.#
    habits: A verb keeps its pronouns, as in "trata-se".

  it:
    name: Italian
    test: ud-it-markit/test.conllu.gz
    main: [ud-it-markit/train.conllu.gz, ud-it-markit/dev.conllu.gz]
    more: [ud-it-parlamint/*.gz, ud-it-twittiro/*.gz, ud-it-valico/*.gz]
    pipeline: spacy-model-it_core_news_md=3.8.0
    artifact: org.languagetool:language-it:6.4
    lexicon: Morph-it!, by Marco Baroni and Eros Zanchetta (CC BY-SA 2.0)
    entity-test: ner-it-meantime/train.conll.gz
    whole-text: {from: [ud-it-markit/train.conllu.gz, ud-it-parlamint/*.gz, ud-it-twittiro/*.gz], styles: words}
    ner-caveat: ${translated}
    raw-text: text-it/*.gz
    raw-words: 950000
    abbreviations: Sig. Sig.ra Dott. Dott.ssa Prof. Avv. Ing. On. S. sig. dott. prof. avv. es. cfr. ca. pag.# art.# n.# tel.#
    habits: An elided word such as "dell'" is a word of its own.

  nl:
    name: Dutch
    test: ud-nl-alpino/test.conllu.gz
    main: [ud-nl-alpino/dev.conllu.gz, ud-nl-lassysmall/dev.conllu.gz, ud-nl-lassysmall/test.conllu.gz]
    more: [ud-nl-alpino/train.conllu.gz, ud-nl-lassysmall/train.conllu.gz]
    pipeline: spacy-model-nl_core_news_md=3.8.0
    artifact: org.languagetool:dutch-pos-dict:0.1
    lexicon: dutch-pos-dict, by TaalTik and Ruud Baars (CC BY 3.0)
    compounds: [split-nl/*.gz, {from: own, read: marked-compounds}]
    entity-test: ner-nl-meantime/train.conll.gz
    whole-text: {from: [ud-nl-alpino/train.conllu.gz, ud-nl-alpino/dev.conllu.gz], styles: words}
    ner-caveat: ${translated}
    raw-text: text-nl/*.gz
    raw-words: 900000
    abbreviations: bijv. bv. o.a. d.w.z. m.b.t. i.p.v. t.o.v. ca. incl. dhr. mevr. dr. prof. mr. drs. Dhr. Dr. Prof. St. nr.# blz.# art.#
    habits: A plural such as "auto's" is one word.

  ru:
    name: Russian
    further-terms: ${lgpl}
    test: ud-ru-gsd/test.conllu.gz
    main: ud-ru-gsd/dev.conllu.gz
    more: [ud-ru-taiga/*.gz, ud-ru-poetry/*.gz]
    pipeline: spacy-model-ru_core_news_lg=3.4.0
    vectors: Navec's word vectors, by Alexander Kukushkin (MIT)
    artifact: org.languagetool:language-ru:6.4
    lexicon: The dictionary of aot.ru, as Yakov Reztsov converted it for LanguageTool (LGPL)
    pos-template: near
    more-text: [treebanks, ner-ru-wikiner/*.gz, ner-ru-factrueval/train.conll.gz]
    entity-test: ner-ru-factrueval/test.conll.gz
    whole-text: [ner-ru-factrueval/train.conll.gz, ner-ru-wikiner/train.conll.gz, {from: [ud-ru-gsd/dev.conllu.gz, ud-ru-taiga/train.conllu.gz], styles: words}]
    raw-text: text-ru/*.gz
    raw-words: 700000
    abbreviations: т.е. т.д. т.к. т.н. им. ул. г. проф. акад. см. напр. тыс. А. В. С. Н. М. стр.# ст.# д.# рис.#

  sv:
    name: Swedish
    further-terms: ${lgpl}
    test: ud-sv-talbanken/test.conllu.gz
    main: [ud-sv-talbanken/train.conllu.gz, ud-sv-talbanken/dev.conllu.gz]
    pipeline: spacy-model-sv_core_news_lg=3.8.0
    pos-template: [pos.template, context.template]
    pos-settings: ${for-a-small-treebank}
    artifact: org.languagetool:language-sv:6.4
    lexicon: Den stora svenska ordlistan, by Göran Andersson and others (LGPL 2.1)
    compounds: split-sv/*.gz
    more-text: [treebanks, ner-sv-webbnyheter/*.gz]
    entity-test: ner-sv-talbanken/test.conll.gz
    entities: sv-people
    whole-text: ner-sv-webbnyheter/train.conll.gz
    raw-text: text-sv/*.gz
    raw-words: 700000
    abbreviations: t.ex. bl.a. dvs. d.v.s. s.k. p.g.a. fr.o.m. t.o.m. f.d. ca. resp. inkl. Dr. Prof. S:t EU:s 3:e kl.# nr.# s.#

  da:
    name: Danish
    further-terms: Their entries from the dictionary are under the [MPL 1.1](https://www.mozilla.org/MPL/1.1/).
    test: ud-da-ddt/test.conllu.gz
    main: [ud-da-ddt/train.conllu.gz, ud-da-ddt/dev.conllu.gz]
    pipeline: spacy-model-da_core_news_md=3.8.0
    pos-settings: ${for-a-small-treebank}
    artifact: org.languagetool:language-da:6.4
    lexicon: Stavekontrolden, from data of Det Danske Sprog- og Litteraturselskab (MPL 1.1); for irregular forms, Det Centrale Ordregister, by Dansk Sprognævn (CC0)
    more-forms: {from: [lookups, dictionary, words], read: cor}
    compounds: split-da/*.gz
    entity-test: ner-da-ddt/test.conll.gz
    entities: da-people
    raw-text: text-da/*.gz
    raw-words: 150000
    more-entities: ner-da-ddt/dev.conll.gz
    lessons: no-people
    ner-settings: ${for-little-text}
    abbreviations: f.eks. bl.a. dvs. pga. ca. evt. inkl. hhv. iflg. mio. mia. hr. Dr. Skt. kl.# nr.# tlf.# 1. 3. 12. 24.
    habits: An ordinal such as "3." is one word.

  "no":
    name: Norwegian Bokmål
    test: ud-no-bokmaal/test.conllu.gz
    main: [ud-no-bokmaal/train.conllu.gz, ud-no-bokmaal/dev.conllu.gz]
    pipeline: spacy-model-nb_core_news_md=3.8.0
    dictionary: {from: lookups, read: ordbank}
    lexicon: Norsk ordbank, from the National Library of Norway (CC BY 4.0)
    compounds: {from: [known, split-da/*.gz, split-sv/*.gz], read: borrowed-compounds}
    entity-test: ner-no-norne/test.conll.gz
    entities: no-people
    ner-data: ${by-people-alone}
    more-entities: ner-no-norne/dev.conll.gz
    lessons: [da-people, sv-people, sv-news]
    ner-settings: ${for-little-text}
    abbreviations: f.eks. bl.a. dvs. pga. ca. evt. inkl. jf. mill. Dr. St. kl.# nr.# tlf.# 1. 3. 17. 24.
    habits: An ordinal such as "17." is one word.

  ja:
    name: Japanese
    test: ud-ja-gsd/test.conllu.gz
    main: [ud-ja-gsd/train.conllu.gz, ud-ja-gsd/dev.conllu.gz]
    pipeline: spacy-model-ja_core_news_md=3.8.0
    vectors: chiVe's word vectors, by Works Applications (Apache-2.0)
    dictionary: {from: /usr/share/mecab/dic/unidic/lex_3_1.csv, read: unidic}
    lexicon: UniDic 3.1, copyright 2011-2018 The UniDic Consortium (BSD 3-Clause, whose terms are in the main NOTICE)
    token-template: unspaced-token.template
    token-lists: [counts, scripts]
    pos-template: [pos.template, unspaced.template]
    ner-template: [ner.template, unspaced.template, unspaced-ner.template]
    ner-lists: [groups, entries, gaps, kinds, scripts]
    ner-settings: ${for-little-text}
    entity-test: ner-ja-gsd/test.conll.gz
    entities: [ja-people, ja-wikipedia]
    more-entities:
      - ner-ja-gsd/dev.conll.gz
      - from: {from: [ner-ja-stockmark/dev.conll.gz, ner-ja-stockmark/test.conll.gz], convert: "--tokenizer none --map PRODUCT=O,EVENT=O,FAC=LOC"}
        read: spelt-out
    ner-data: ${by-people-alone}
    habits: Words are UniDic's short units.

  # English and Chinese have recipes of their own for all else, and their own cards and credits.
  en:
    tokenizer: token-2
    pipeline: spacy-model-en_core_web_lg=3.8.0
    dictionary: no-words
    entity-test: uner-ewt/test.iob2
    entities: en-agreed
    whole-text:
      - {from: [text-en-wikinews/articles.txt.gz, text-en-oanc/news.txt.gz], read: passages}
      - from:
          - text-en-wikinews/sentences.txt.gz
          - text-en-wikipedia/company-sentences.txt.gz
          - {from: meantime/full-text.txt.gz, first: 969}
        convert: --format segmented --keep word
      - {from: few-nerd, convert: --sample 1/2}
      - btc/[bfg].conll
      - {from: masc/train.conll.gz, convert: --sample 1/2}
      - annoctr/train.conll.gz
      - {from: multiner/Final_English.txt, convert: --sample 1/2}
      - re3d-open/train.conll.gz
      - sec-filings/train.conll.gz
      - {from: gum-open/train/, styles: words}
    raw-text:
      - text-en-wikipedia/general.txt.gz
      - text-en-wikipedia/organisations.txt.gz
      - text-en-wikipedia/people-events.txt.gz
      - text-en-oanc/government.txt.gz
      - text-en-oanc/travel.txt.gz
    raw-words: 2200000
    more-vectors: all-vectors
    names: {from: en-names}
    made-up:
      - from: [../en/en-ner.grammar, {from: named, convert: --sample 1/4}, en-lists]
        read: grammar
      - {from: grammar, convert: --sample 1/4}
    lessons:
      - {from: en-sport, convert: --sample 1/2}
      - {from: {from: named, convert: --sample 3/4}, read: headlines}
      - {from: {from: {from: named, convert: "--keep 0,2 --sample 8/24"}, convert: --tokenizer en-token --gaps}, read: closed-up}
    # English is a point less accurate with the lean template of the others.
    ner-template: ../en/en-ner.template
    ner-lists: [clusters, gaps, glove, kinds, names, people]
    ner-settings: --iterations 4 --dropout 0.3 --l1 0.3 --l2 0.1 --min-count 2
    ner-scores:
      wikigold, encyclopedia: {test: wikigold, after: en-token-2, figures: types}
      carmakers and markets: {test: markets, after: en-token-2, figures: types}
      section H: {test: test-tweets, after: en-token-2, figures: types}
      Gold words: {test: uner-test, figures: types}
      through `en-token-2`: {test: uner-test, after: en-token-2}
      through `en-token`: {test: uner-test, after: en-token}
      In capitals: {test: {from: uner-test, convert: --restyle upper}}
      In lower case: {test: {from: uner-test, convert: --restyle lower}}
      In Title Case: {test: {from: {from: uner-test, convert: "--keep word,entity"}, read: titled}}
      stop words removed first:
        test:
          from: uner-test
          convert: --keep word,entity
          drop: '(?i)^(an?|and|are|a[st]|b[ey]|but|for|i[fnst]|into|not?|o[fnr]|such|that|the(ir|n|re|se|y)?|this|to|was|will|with)\t'
      as after StandardTokenizer: {test: {from: uner-test, convert: "--restyle contract,unpunctuate,run-on"}}
      a confidence of 0.9 or more,: {test: uner-test, figures: surest}
      takes wikigold to: {test: wikigold, after: en-token-2, options: --remember-names}

  zh:
    tokenizer: token-2
    pipeline: spacy-model-zh_core_web_md=3.8.0
    dictionary: no-words
    entity-test: uner-zh-gsdsimp/test.iob2
    entities: [zh-people, zh-news]
    whole-text: {from: gcdt-words/train.txt.gz, convert: --format segmented --keep word}
    raw-text: text-zh/*.gz
    raw-words: 1600000
    names: {from: zh-names}
    gaps: ../zh/zh-gaps.txt
    made-up: {from: [../zh/zh-ner.grammar, {from: named, convert: --sample 1/2}, zh-lists], read: grammar}
    lessons: {from: {from: named, convert: "--keep 0,2 --sample 8/8"}, convert: --tokenizer zh-token --gaps}
    ner-template: ../zh/zh-ner.template
    ner-lists: [characters, groups, gaps, kinds, letters, names, tags]
    ner-scores:
      UNER GSDSIMP's test set: {test: uner-test, after: zh-token-2, figures: types}
      The same, through `zh-token`: {test: uner-test, after: zh-token}
      gold words: {test: uner-test}
      read news: {test: {from: aishell-ner/test.conll.gz, convert: --sample 2/2}, after: zh-token-2, figures: types}
      labelled by rules:
        test: {from: multiconer-zh/train.conll.gz, convert: "--map PER=PER,LOC=LOC,CORP=ORG,GRP=ORG,*=O"}
        after: zh-token-2
        figures: types

# Each corpus, with the people who labelled it.
credits:
  ud-de-gsd: UD German-GSD, by Petrov, Seeker, McDonald, Nivre, Zeman, Boyd and Blaschke (CC BY-SA 4.0; the training file is from 2018, before Google lifted a non-commercial clause)
  ud-de-empirist: EmpiriST, by Beißwenger, Proisl, Rehbein and others (CC BY-SA 4.0)
  ud-fr-gsd: UD French-GSD, by de Marneffe, Guillaume and others (CC BY-SA 4.0)
  ud-fr-sequoia: UD French-Sequoia, by Candito, Seddah, Perrier and Guillaume (LGPL-LR)
  ud-fr-fqb: UD French-FQB, by Seddah, Candito and Guillaume (LGPL-LR)
  ud-fr-rhapsodie: UD French-Rhapsodie, by Gerdes, Kahane and others (CC BY-SA 4.0)
  ud-es-gsd: UD Spanish-GSD, by Ballesteros, Martínez Alonso and others (CC BY-SA 4.0; the training file is from 2018, before Google lifted a non-commercial clause)
  ud-es-coser: UD Spanish-COSER, by Johnatan Bonilla (CC BY-SA 4.0)
  ud-pt-bosque: UD Portuguese-Bosque, by Rademaker, Freitas, Bick and others (CC BY-SA 4.0)
  ud-pt-porttinari: UD Portuguese-Porttinari, by Duran, Lopes, Nunes and Pardo (CC BY 4.0)
  ud-pt-gsd: UD Portuguese-GSD, by Rademaker, McDonald and others (CC BY-SA 4.0)
  ud-it-markit: UD Italian-MarkIT, by Paccosi, Palmero Aprosio and Tonelli (CC BY 4.0)
  ud-it-parlamint: UD Italian-ParlaMint, by Alzetta, Sartor, Montemagni and Venturi (CC BY-SA 4.0)
  ud-it-twittiro: UD Italian-TWITTIRO, by Cignarella, Bosco and Sanguinetti (CC BY-SA 4.0)
  ud-it-valico: UD Italian-Valico, by Di Nuovo, Sanguinetti, Bosco and Mazzei (CC BY-SA 4.0)
  ud-nl-alpino: UD Dutch-Alpino, by Zeman, Žabokrtský, Bouma and van Noord (CC BY-SA 4.0)
  ud-nl-lassysmall: UD Dutch-LassySmall, by Bouma and van Noord (declared CC BY-SA 4.0, though the links in its licence file lead to BY-NC-SA)
  ud-ru-gsd: UD Russian-GSD, by McDonald, Nikolaev and Lyashevskaya (CC BY-SA 4.0)
  ud-ru-taiga: UD Russian-Taiga, by Lyashevskaya, Rudina, Vlasova and Zhuravleva (CC BY-SA 4.0)
  ud-ru-poetry: UD Russian-Poetry, by Lyashevskaya, Vlasova and Sitchinava (CC BY-SA 4.0)
  ud-sv-talbanken: UD Swedish-Talbanken, by Nivre and Smith (CC BY-SA 4.0)
  ud-da-ddt: UD Danish-DDT, by Johannsen, Martínez Alonso and Plank (CC BY-SA 4.0)
  ud-no-bokmaal: UD Norwegian-Bokmaal, by Øvrelid, Jørgensen, Hohle and others (CC BY-SA 4.0)
  ud-ja-gsd: UD Japanese-GSD, by Omura, Miyao, Kanayama, Matsuda and others (CC BY-SA 4.0)
  split-de: Compounds from Wikidata's lexemes (CC0), from cdec, by Chris Dyer, and from the tests of jWordSplitter, by Daniel Naber (both Apache 2.0)
  split-nl: The compounds of UD Dutch-Alpino
  split-sv: Swedish compounds from Wikidata's lexemes (CC0)
  split-da: Danish compounds from Wikidata's lexemes (CC0), and from Dasem, by Finn Årup Nielsen (Apache 2.0)
  text-de: German Wikipedia (CC BY-SA 3.0)
  text-fr: French Wikipedia (CC BY-SA 3.0)
  text-es: Spanish Wikipedia (CC BY-SA 3.0)
  text-pt: Portuguese Wikipedia (CC BY-SA 3.0)
  text-ru: Russian Wikipedia (CC BY-SA 3.0)
  text-it: Italian Wikipedia (CC BY-SA 3.0), and the European Parliament's proceedings, in Koehn's Europarl
  text-nl: Dutch Wikipedia (CC BY-SA 3.0), and the European Parliament's proceedings, in Koehn's Europarl
  text-sv: Swedish Wikipedia (CC BY-SA 3.0), and the European Parliament's proceedings, in Koehn's Europarl
  text-da: The European Parliament's proceedings, in Koehn's Europarl
