/**
 * What every source of decisions gives: chunks of records, and their checked fields. Each kind of source is a
 * subpackage. They read, and write nothing.
 */
@NullMarked
package edrsr.graph.register;

import org.jspecify.annotations.NullMarked;
