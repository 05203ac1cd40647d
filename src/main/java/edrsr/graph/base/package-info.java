/** What every later package stands on: errors, the console, the program's own files, worker threads and statistics. It knows nothing of law. */
@NullMarked
package edrsr.graph.base;

import org.jspecify.annotations.NullMarked;
