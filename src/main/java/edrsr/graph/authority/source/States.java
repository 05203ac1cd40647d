package edrsr.graph.authority.source;

import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.util.List;
import java.util.stream.Stream;

/** The states that answer before the European Court. */
final class States {
    private record State(String name, Words forms) {}

    /** Each with the beginnings of its Ukrainian, English and French names. */
    private static final List<State> ALL = Stream.of(
                    "Ukraine україн* украин* ukraine",
                    "Albania албані* albani*",
                    "Andorra андорр* andorr*",
                    "Armenia вірмені* armeni*",
                    "Austria австрі* austria autriche",
                    "Azerbaijan азербайджан* azerba*",
                    "Belgium бельгі* belgi*",
                    "Bosnia босні* bosni*",
                    "Bulgaria болгарі* bulgari*",
                    "Croatia хорваті* croati*",
                    "Cyprus кіпр* cyprus chypre",
                    "Czechia чехії чеськ* czech*",
                    "Denmark данії denmark danemark",
                    "Estonia естоні* estoni*",
                    "Finland фінлянді* finland*",
                    "France франці* france",
                    "Georgia грузі* georgia",
                    "Germany німеччин* фрн germany allemagne",
                    "Greece греці* greece",
                    "Hungary угорщин* hungary hongrie",
                    "Iceland ісланді* iceland",
                    "Ireland ірланді* ireland irlande",
                    "Italy італі* italy italie",
                    "Latvia латві* latvia",
                    "Liechtenstein ліхтенштейн* liechtenstein",
                    "Lithuania литви lithuania",
                    "Luxembourg люксембург* luxembourg",
                    "Malta мальти malta",
                    "Moldova молдов* молдаві* moldova",
                    "Monaco монако monaco",
                    "Montenegro чорногорі* montenegro",
                    "Netherlands нідерланд* голланді* netherlands",
                    "Macedonia македоні* macedonia",
                    "Norway норвегі* norway",
                    "Poland польщі poland pologne",
                    "Portugal португалі* portugal",
                    "Romania румуні* romania roumanie",
                    "Russia росії російської рф russia* russie",
                    "Marino марино маріно marino",
                    "Serbia сербі* serbia",
                    "Slovakia словаччин* словацьк* словакі* slovak*",
                    "Slovenia словені* slovenia",
                    "Spain іспані* spain espagne",
                    "Sweden швеці* sweden",
                    "Switzerland швейцарі* switzerland suisse",
                    "Turkey туреччин* турці* turkey turquie",
                    "UK королівства британії великобританії англії kingdom uk")
            .map(line ->
                    new State(line.substring(0, line.indexOf(' ')), Words.of(line.substring(line.indexOf(' ') + 1))))
            .toList();

    static final Words ANY = Words.anyOf(ALL.stream().map(State::forms).toArray(Words[]::new));

    /** What may stand before a state's own word, and after it. */
    static final Words BEFORE = Words.of(
            "сполученого об\"єднаного великої республіки федеративної колишньої югославської північної сан the united republic of former yugoslav north san");

    static final Words AFTER = Words.of("республіки федерації герцеговини republic federation herzegovina");

    private States() {}

    /** The name of the first state that stands in these tokens; empty if there is none. */
    static String in(Tokens tokens, int from) {
        for (int i = from; !tokens.is(i, Token.END); i++) {
            for (State state : ANY.has(tokens, i) ? ALL : List.<State>of()) {
                if (state.forms().has(tokens, i)) {
                    return state.name();
                }
            }
        }
        return "";
    }
}
