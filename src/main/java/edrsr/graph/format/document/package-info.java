/** The text of one document, such as RTF or HTML. It works on bytes, and opens no file. */
@NullMarked
package edrsr.graph.format.document;

import org.jspecify.annotations.NullMarked;
