/** What the law said on a day, beyond the catalog: editions as text, parts, voidings, and the lists of departures and of European
 * judgments. No scan depends on it. A built-in table is read when it is first needed. */
@NullMarked
package edrsr.graph.law;

import org.jspecify.annotations.NullMarked;
