package edrsr.graph.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.citation.Damage;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoomTest {
    private static final List<String> PIECES = List.of(
            "суд",
            "Закону",
            "статті",
            "625",
            "²",
            "\"",
            "я",
            ".",
            "-",
            " ",
            " ",
            "\n",
            "\f",
            " у х в а л и в ",
            "стат-\nтею",
            "ЦКУкраїни",
            "\\~",
            "\u00ad",
            "<b>",
            "α");

    @Test
    void nothingOfAnEarlierTextShowsInALaterOne() {
        Random random = new Random(4);
        Room room = new Room();
        for (int round = 0; round < 2000; round++) {
            String text = random.ints(random.nextInt(1 << random.nextInt(11)), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(joining());

            assertThat(read(text, room)).as(text).isEqualTo(read(text, new Room()));
        }
    }

    @Test
    void aRoomThatIsInUseIsNotLentAgain() {
        List<Room> rooms = Room.lendTo(outer -> List.of(outer, Room.lendTo(inner -> inner)));

        assertThat(rooms.get(0)).isNotSameAs(rooms.get(1));
        assertThat(Room.<Room>lendTo(later -> later)).isIn(rooms);
    }

    /** All that rules can ask of each token, and of a few places beyond the last. */
    private static List<List<Object>> read(String text, Room room) {
        Tokens tokens = Tokens.repaired(text, room, EnumSet.noneOf(Damage.class));
        Rule rule = new Rule(tokens);
        int[] anchors = tokens.anchors("CITATION_ANCHOR");
        return IntStream.range(0, tokens.count + 3)
                .mapToObj(i -> List.<Object>of(
                        tokens.written(i),
                        tokens.kind(i),
                        tokens.givenStart(i),
                        tokens.beginsLine(i),
                        tokens.isSpaced(i),
                        tokens.sentenceEnd(i),
                        rule.first("END", i, i + 2),
                        Arrays.binarySearch(anchors, i)))
                .toList();
    }
}
