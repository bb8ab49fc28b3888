# micromamba create -f models/teacher/environment.yml
name: lucene-crf-teacher
channels: [conda-forge]
dependencies:
  - python=3.12
  - pytorch-cpu=2.10
  - transformers=5.17
  - spacy=3.8
  - mypy
  - ruff
