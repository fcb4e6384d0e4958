/** The oscillator basis of a meson, and the matrix of the Hamiltonian in it. Internal: the API is the parent package. */
@NullMarked
package lightfront.meson.oscillator;

import org.jspecify.annotations.NullMarked;
