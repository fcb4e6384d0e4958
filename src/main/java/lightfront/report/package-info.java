/** Text, CSV, JSON, LaTeX and Markdown. */
@NullMarked
package lightfront.report;

import org.jspecify.annotations.NullMarked;
