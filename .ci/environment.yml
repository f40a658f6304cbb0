# What .ci/python tests with. The package itself needs only anywidget.
channels:
  - conda-forge
dependencies:
  - python=3.13
  - anywidget
  - jupyterlab
  - pandas
  - polars
  - scipy
  - networkx
  - python-igraph
  - hatchling
  - pip
  - pytest
  - ruff
  - mypy
