package edrsr.graph.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import edrsr.graph.base.storage.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class Utf8Test {
    private final Utf8 decoder = new Utf8();

    @Property(tries = 20_000, seed = "8")
    void decodesAnyCutOfAnyBytesAsTheJdkDoes(
            @ForAll("pieces") List<byte[]> pieces,
            @ForAll @IntRange(max = 3) int head,
            @ForAll @IntRange(max = 3) int tail) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        pieces.forEach(joined::writeBytes);
        byte[] bytes = joined.toByteArray();
        int from = Math.min(head, bytes.length);
        int count = Math.max(0, bytes.length - from - tail);

        assertThat(decoder.decode(bytes, from, count)).isEqualTo(new String(bytes, from, count, UTF_8));
    }

    @Provide
    Arbitrary<List<byte[]>> pieces() {
        Arbitrary<byte[]> valid = Arbitraries.of("ст", "ї", " ", "625", "\0", "\u0080", "\u07ff", "«", "№", "–", "𝄞")
                .map(text -> text.getBytes(UTF_8));
        Arbitrary<byte[]> stray = Arbitraries.integers().between(0x80, 0xff).map(one -> new byte[] {one.byteValue()});
        return Arbitraries.oneOf(valid, valid, stray).list().ofMaxSize(16);
    }

    @Property(tries = 20_000, seed = "20261221")
    void decodesAJsonStringAsTheParserDoesOrDeclines(@ForAll Random random) throws IOException {
        List<String> pieces = List.of(
                "суд", " ", "№", "«", "\\n", "\\\"", "\\\\", "\\/", "\\u0456", "\\ud835", "a", "–", "𝒜", "\\x",
                "\\u12", "\"");
        byte[] bytes = random.ints(random.nextInt(12), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(joining("", "\"", "\""))
                .getBytes(UTF_8);
        boolean isPlain = !Pattern.compile("𝒜|\\\\x|\\\\u12")
                .matcher(new String(bytes, UTF_8))
                .find();
        if (random.nextInt(4) == 0) {
            bytes[1 + random.nextInt(bytes.length - 1)] = (byte) (0x80 + random.nextInt(0x80));
            isPlain = false;
        }
        Utf8 decoder = new Utf8();
        int close = decoder.jsonString(bytes, 0, bytes.length);
        if (close >= 0 || isPlain) {
            try (JsonParser parser = Json.MAPPER.createParser(bytes)) {
                assertThat(parser.nextToken()).isEqualTo(JsonToken.VALUE_STRING);
                assertThat(decoder.text()).isEqualTo(parser.getText());
                assertThat(close + 1).isEqualTo(parser.currentLocation().getByteOffset());
            }
        }
    }
}
