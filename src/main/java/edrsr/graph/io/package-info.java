/** What every stage needs: its two kinds of error, the console, files as they are really saved, and worker threads. */
@NullMarked
package edrsr.graph.io;

import org.jspecify.annotations.NullMarked;
