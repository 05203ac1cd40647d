/** Files, folders and archives as a source, with the open-data dump. It only reads. */
@NullMarked
package edrsr.graph.register.file;

import org.jspecify.annotations.NullMarked;
