package edrsr.graph.citation;

/** What a rule read, and the token after it. */
record Parsed<T>(T value, int next) {}
