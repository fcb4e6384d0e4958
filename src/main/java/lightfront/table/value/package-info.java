/** What one cell can hold: a number with its error and unit, the label of a state, the value of a setting. */
@NullMarked
package lightfront.table.value;

import org.jspecify.annotations.NullMarked;
