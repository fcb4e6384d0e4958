name: long

on:
  schedule:
    - cron: "17 3 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  long:
    name: ${{ matrix.name }}
    runs-on: ubuntu-latest
    timeout-minutes: 150
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: seeded-runs, goals: verify -Plong, report: reports/allure/index.html }
          - { name: mutation, goals: test-compile -Dquick -Pmutation, report: target/pit }
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install a font
        run: sudo apt-get update -qq && sudo apt-get install -y -qq --no-install-recommends fontconfig fonts-dejavu-core
      - run: mvn --batch-mode --no-transfer-progress ${{ matrix.goals }}
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.name }}
          path: ${{ matrix.report }}
