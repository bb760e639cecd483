# Tests and publishes the page. In the repository's settings, set the source of Pages to "GitHub Actions".
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
          cache: npm
      - uses: actions/cache@v5
        with:
          path: ~/.cache/slp-playground
          key: tools-${{ runner.os }}-${{ hashFiles('scripts/bindgen/**', 'scripts/bindgen.mjs') }}
      - run: sudo apt-get update && sudo apt-get install -y webkit2gtk-driver xvfb
      - run: sudo apt-get install -y --no-install-recommends texlive-latex-base texlive-pictures
      # The tests build dist/, so what is published is what passed.
      - run: npm test
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
