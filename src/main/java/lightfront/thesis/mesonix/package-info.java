/** The input and output files of Mesonix, the program in Appendix H of the thesis. */
@NullMarked
package lightfront.thesis.mesonix;

import org.jspecify.annotations.NullMarked;
