/** All that concerns one publication: Trittmann and Pauli, Quantum Electrodynamics at strong Couplings (1997). */
@NullMarked
package lightfront.thesis;

import org.jspecify.annotations.NullMarked;
