/** The numbers behind the thesis's statements, each under the name that a golden file gives it. */
@NullMarked
package lightfront.measure;

import org.jspecify.annotations.NullMarked;
