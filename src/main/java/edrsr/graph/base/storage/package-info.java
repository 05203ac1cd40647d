/**
 * The program's files: its installation, the workspace, and writing that survives a crash. It knows nothing of what
 * they hold.
 */
@NullMarked
package edrsr.graph.base.storage;

import org.jspecify.annotations.NullMarked;
