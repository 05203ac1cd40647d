package edrsr.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.base.console.Console;
import edrsr.graph.base.storage.Json;
import edrsr.graph.cli.Main;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One command, run in this JVM, with what it printed. */
public record Cli(int status, String out, String err) {

    public static Cli run(Object... args) {
        return withInput("", args);
    }

    public static Cli withInput(String input, Object... args) {
        return reading(new ByteArrayInputStream(input.getBytes(UTF_8)), new StringWriter(), args);
    }

    /** The same, but the input ends only when the command has printed something. */
    public static Cli untilAnswered(String input, Object... args) {
        StringWriter out = new StringWriter();
        InputStream waiting = new InputStream() {
            @Override
            public int read() throws IOException {
                try {
                    Program.await("an answer", () -> !out.toString().isEmpty());
                } catch (Exception e) {
                    throw new IOException(e);
                }
                return -1;
            }

            @Override
            public int read(byte[] bytes, int from, int count) throws IOException {
                return read();
            }
        };
        return reading(new SequenceInputStream(new ByteArrayInputStream(input.getBytes(UTF_8)), waiting), out, args);
    }

    private static Cli reading(InputStream input, StringWriter out, Object... args) {
        StringWriter err = new StringWriter();
        int status = Main.run(
                new Console(new PrintWriter(out), new PrintWriter(err), false),
                input,
                words(args).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    /** Runs a command that must succeed. */
    public static Cli ok(Object... args) {
        return run(args).succeeded();
    }

    /** A console that nobody reads. */
    public static Console silent() {
        return new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), false);
    }

    /** Arguments as text, with lists spread out. */
    public static List<String> words(Object... args) {
        return Arrays.stream(args)
                .flatMap(arg -> arg instanceof List<?> list ? words(list.toArray()).stream() : Stream.of(arg))
                .map(Object::toString)
                .toList();
    }

    public Cli succeeded() {
        assertThat(status).as(out + err).isZero();
        return this;
    }

    /** Asserts the status, and an error with these words and no stack trace. */
    public Cli failed(int expected, String... words) {
        assertThat(err).contains(words).doesNotContain("\tat ");
        assertThat(status).as(err).isEqualTo(expected);
        return this;
    }

    public JsonNode json() {
        try {
            return Json.MAPPER.readTree(out);
        } catch (JsonProcessingException e) {
            throw new AssertionError(out, e);
        }
    }

    public List<JsonNode> jsonLines() {
        return out.lines().map(line -> new Cli(0, line, "").json()).toList();
    }
}
