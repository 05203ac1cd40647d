/**
 * What a person reads while a command runs: notes, warnings, progress and numbers. It writes only to the streams that
 * it is given.
 */
@NullMarked
package edrsr.graph.base.console;

import org.jspecify.annotations.NullMarked;
