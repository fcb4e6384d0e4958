/** What follows from a wavefunction: decay constants, widths, amplitudes and form factors. And physical units. */
@NullMarked
package lightfront.observable;

import org.jspecify.annotations.NullMarked;
