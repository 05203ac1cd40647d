/** The library's entry point for every source of law, precedents with their treatment, and the outcome of an appeal. It
 * needs only the JDK. The subpackages hold its rules, and are no part of the API. */
@NullMarked
package edrsr.graph.authority;

import org.jspecify.annotations.NullMarked;
