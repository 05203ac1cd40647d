package edrsr.graph.text;

/** What a rule read, and the token after it. */
public record Parsed<T>(T value, int next) {}
