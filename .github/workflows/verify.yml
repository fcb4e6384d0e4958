name: verify

on: [push, pull_request]

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        include:
          - { java: 17, other: 25 }
          - { java: 25, other: 17 }
    steps:
      - uses: actions/checkout@v4
      - id: other
        uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.other }}
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: mvn --batch-mode --no-transfer-progress verify
        env:
          OTHER_JAVA_HOME: ${{ steps.other.outputs.path }}
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: allure-report-jdk-${{ matrix.java }}
          path: reports/allure/index.html
