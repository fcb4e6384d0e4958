name: verify

on: [push, pull_request]

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        include:
          - { java: 17, other: 25 }
          - { java: 25, other: 17 }
    steps:
      - uses: actions/checkout@v5
      - id: other
        uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.other }}
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - name: Install a font
        run: sudo apt-get update -qq && sudo apt-get install -y -qq --no-install-recommends fontconfig fonts-dejavu-core
      - run: mvn --batch-mode --no-transfer-progress verify
        env:
          OTHER_JAVA_HOME: ${{ steps.other.outputs.path }}
      - name: Show the audit's summary
        if: ${{ !cancelled() }}
        run: .ci/summary >>"$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v6
        with:
          name: allure-report-jdk-${{ matrix.java }}
          path: reports/allure/index.html
