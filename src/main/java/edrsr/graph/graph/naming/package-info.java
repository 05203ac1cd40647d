/** Which spellings are one act or one source, and what each is called. It writes no file. */
@NullMarked
package edrsr.graph.graph.naming;

import org.jspecify.annotations.NullMarked;
