/** The text of one document, such as RTF or HTML. It works on bytes, and opens no file. */
@NullMarked
package edrsr.graph.register.document;

import org.jspecify.annotations.NullMarked;
