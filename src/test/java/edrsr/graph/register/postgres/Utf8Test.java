package edrsr.graph.register.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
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
}
