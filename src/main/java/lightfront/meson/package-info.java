/** Quark–antiquark states in an oscillator basis, in GeV. {@code lightfront.Mesons} is the entry point. */
@NullMarked
package lightfront.meson;

import org.jspecify.annotations.NullMarked;
