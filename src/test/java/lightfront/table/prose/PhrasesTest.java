package lightfront.table.prose;

import static org.assertj.core.api.Assertions.assertThat;

import lightfront.settings.Origin;
import lightfront.table.Tables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhrasesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            with annihilation => annihilation=true
            Without annihilation. => annihilation=false
            with no annihilation => annihilation=false
            w/o anni => annihilation=false
            B (w/ annihilation) => annihilation=true
            exchange + annihilation => annihilation=true
            --no-annihilation => annihilation=false
            including the one-photon annihilation channel => annihilation=true
            including the effects of virtual annihilation => annihilation=true
            in the absence of annihilation => annihilation=false
            without taking into account annihilation => annihilation=false
            the model does not include annihilation => annihilation=false
            we neglect annihilation => annihilation=false
            neither annihilation nor subtraction => annihilation=false subtraction=false
            with the subtraction and the two-photon term => subtraction=true two-photon=true
            with annihilation but without the subtraction => annihilation=true subtraction=false
            with annihilation and without the subtraction => annihilation=true subtraction=false
            with annihilation, the two-photon term and an electron loop => annihilation=true two-photon=true loop=electron
            without annihilation, subtraction, or loops => annihilation=false subtraction=false loop=none
            without an electron loop => loop=none
            for vanishing photon mass => photon-mass=0
            with α = 0.3 and annihilation => alpha=0.3 annihilation=true
            with shared counterterms and annihilation => annihilation=true counterterm=shared
            with annihilation computed on a grid => annihilation=true
            non-subtracted => subtraction=false
            with both exchange and annihilation => annihilation=true
            we have not included annihilation => annihilation=false
            we neglected annihilation into one photon => annihilation=false
            """)
    void aWordBeforeAListOfTermsHoldsForEach(String text, String expected) {
        assertThat(Tables.facts(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            Annihilation is included. => annihilation=true
            The annihilation channel is not included => annihilation=false
            annihilation has been neglected => annihilation=false
            annihilation is taken into account => annihilation=true
            annihilation: not included => annihilation=false
            annihilation on => annihilation=true
            with annihilation switched off => annihilation=false
            no annihilation is included => annihilation=false
            annihilation and loops are omitted => annihilation=false loop=none
            Without annihilation, the subtraction is included => annihilation=false subtraction=true
            the subtraction is included, but annihilation is not => annihilation=false subtraction=true
            the photon mass is zero => photon-mass=0
            """)
    void soDoesAVerbAfterThem(String text, String expected) {
        assertThat(Tables.facts(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            by the grid method => method=grid
            Method Thesis => method=thesis
            the method is grid => method=grid
            at doubled annihilation strength => annihilation-strength=doubled
            with doubled annihilation => annihilation=true annihilation-strength=doubled
            with annihilation at doubled strength => annihilation=true annihilation-strength=doubled
            an electron loop => loop=electron
            run with --annihilation => annihilation=true
            --subtraction => subtraction=true
            Two-photon widths of the subtracted model => subtraction=true
            B (subtracted) => subtraction=true
            """)
    void aChoiceStandsBesideItsName(String text, String expected) {
        assertThat(Tables.facts(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            Annihilation is not neglected => annihilation=?
            not without annihilation => annihilation=?
            without annihilation neglected => annihilation=?
            without neglecting annihilation => annihilation=?
            we do not neglect annihilation => annihilation=?
            no annihilation graph is omitted => annihilation=?
            with annihilation suppressed => annihilation=?
            with annihilation set aside => annihilation=?
            with and without annihilation => annihilation=?
            with/without annihilation => annihilation=?
            without (left) and with (right) annihilation => annihilation=?
            with annihilation and without => annihilation=?
            with annihilation, and without it. => annihilation=?
            annihilation on and off => annihilation=?
            with annihilation, and without annihilation => annihilation=?
            with and without annihilation; the subtraction is included => annihilation=? subtraction=true
            """)
    void aTwistedPhraseIsAFault(String text, String expected) {
        assertThat(Tables.facts(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            the effect of annihilation => ?annihilation
            annihilation isn't included => ?annihilation
            annihilation cannot be neglected => ?annihilation
            annihilation is no longer neglected => ?annihilation
            with negligible annihilation => ?annihilation
            annihilation-free levels => ?annihilation
            with the rest mass subtracted => ?subtraction
            with a small photon mass => ?photon-mass
            with loops => ?loop
            for several J_z => ?jz
            annihilation matters; here it is with annihilation => annihilation=true
            """)
    void anyOtherMentionIsADoubt(String text, String expected) {
        assertThat(Tables.facts(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            with annihilation widths => ``
            with two-photon annihilation => ``
            with one-loop running => ``
            a loop over all states => ``
            in units of the electron mass => ``
            the meson system => ``
            the method of Ref. 3 => ``
            """)
    void theNamesOfOtherThingsSetNothing(String text, String expected) {
        assertThat(Tables.facts(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            B without the annihilation term here => B here
            B by grid method only => B by only
            B, method grid => B,
            B (subtracted) => B ( )
            B with doubled annihilation => B
            B of annihilation => B of annihilation
            """)
    void whatWasReadIsTakenOut(String text, String expected) {
        assertThat(Facts.of(text, Origin.DEFAULT).rest()).isEqualTo(expected);
    }
}
