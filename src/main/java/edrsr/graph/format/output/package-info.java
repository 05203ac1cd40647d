/** Rows and pages for people and programs: aligned tables, CSV, JSON and HTML templates. It reads no user file. */
@NullMarked
package edrsr.graph.format.output;

import org.jspecify.annotations.NullMarked;
