/** Reads tables in plain text and Markdown. */
@NullMarked
package lightfront.document.text;

import org.jspecify.annotations.NullMarked;
