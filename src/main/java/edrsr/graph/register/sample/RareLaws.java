package edrsr.graph.register.sample;

import java.util.List;
import java.util.SplittableRandom;

/** The long tail of made-up laws that no catalog has. A law is a function of its rank, and no two have near titles. */
final class RareLaws {
    private static final List<String> MEASURES = words(
            "підтримку розвиток облік охорону утримання сертифікацію моніторинг фінансування відновлення реєстр модернізацію безпеку стандартизацію інвентаризацію консервацію страхування ліцензування експертизу паспортизацію планування");
    private static final List<String> KINDS = words(
            "гірських морських шкільних сільських підземних сезонних пересувних історичних дослідних громадських приватних лісових степових річкових міських тимчасових народних промислових навчальних аграрних");
    private static final List<String> THINGS = words(
            "пасік маяків млинів бібліотек теплиць мостів архівів ярмарків обсерваторій розсадників криниць причалів майстерень друкарень оранжерей водойм пекарень притулків полігонів лабораторій");
    private static final List<String> PLACES =
            List.of("", " на Поліссі", " у Карпатах", " на Поділлі", " у Приазов'ї", " на Буковині");

    static final int COUNT = MEASURES.size() * KINDS.size() * THINGS.size() * PLACES.size();

    /** Real laws have numbers below this, in every convocation. */
    private static final int FIRST_NUMBER = 6000;

    private static final int NUMBERS_A_CONVOCATION = 4000;
    private static final List<String> CONVOCATIONS =
            List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII");

    private RareLaws() {}

    /** By Zipf's law with the exponent 1. */
    static int draw(SplittableRandom random) {
        return (int) Math.pow(COUNT + 1, random.nextDouble()) - 1;
    }

    static String title(int rank) {
        int kind = rank / MEASURES.size();
        int thing = kind / KINDS.size();
        return "Про " + MEASURES.get(rank % MEASURES.size()) + " " + KINDS.get((kind + rank) % KINDS.size()) + " "
                + THINGS.get((thing + kind + 7 * rank) % THINGS.size()) + PLACES.get(thing / THINGS.size());
    }

    static String number(int rank) {
        return (FIRST_NUMBER + rank % NUMBERS_A_CONVOCATION) + "-" + CONVOCATIONS.get(rank / NUMBERS_A_CONVOCATION);
    }

    private static List<String> words(String all) {
        return List.of(all.split(" ", -1));
    }
}
