/** Which rulings lead, how old they are when cited, departures, and how often decisions are reversed. */
@NullMarked
package edrsr.graph.study.precedents;

import org.jspecify.annotations.NullMarked;
