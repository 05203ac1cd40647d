package edrsr.graph.graph.naming;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;
import static java.util.stream.Collectors.toSet;

import edrsr.graph.citation.resolution.LawTitles;
import edrsr.graph.extract.Target;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.text.NearTitles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes one act of each law that the catalog lacks, which texts cite by title, by number or by both, and misspell. What
 * belongs together is decided by how many decisions say so.
 */
public final class UnknownLaws {
    /** A title belongs to a number, and digits to a whole number, if more than this share of their mentions say so. */
    private static final double MAJORITY = 2.0 / 3;

    /** A spelling or number is no slip of another if it has this share of the other's decisions, and this many. */
    private static final double RIVAL_SHARE = 0.25;

    private static final int RIVAL_DECISIONS = 5;

    private static final String UNTITLED = "Закон №";
    private static final String DIGITS_ONLY = "№ ";

    /** A row of {@code joined-laws.csv}: one way of citing a law that is cited in several. */
    public record Joined(
            String key,
            String act,
            String spelling,
            @Nullable String number,
            long decisions) {}

    private final Map<Target.ActName, Long> decisions;
    private final Catalog catalog;

    /** From a key that the finder gave to the key of what it was joined to. */
    private final Map<String, String> joinedTo = new HashMap<>();

    private final Map<String, String> keys = new TreeMap<>();

    /** @param earlier the key in the graph that each key of the finder had after the last extraction */
    public UnknownLaws(Map<Target.ActName, Long> decisions, Catalog catalog, Map<String, String> earlier) {
        this.decisions = decisions;
        this.catalog = catalog;
        joinTitles();
        joinNumbers();
        joinDigits();
        chooseKeys(earlier);
    }

    /** The key in the graph. */
    public String keyOf(String key) {
        return keys.getOrDefault(key, key);
    }

    /** What the next extraction needs to keep these keys. */
    public Map<String, String> keys() {
        return keys;
    }

    /** The commonest title names it, and of equally common ones that with the fewest capitals. */
    public Act actOf(String key, List<Target.ActName> spellings) {
        Map<String, Long> titles =
                weigh(spellings.stream().filter(UnknownLaws::hasTitle), law -> LawTitles.key(law.name()));
        String title = titles.isEmpty() ? null : heaviestFirst(titles).get(0);
        Map<String, Long> names = weigh(
                spellings.stream()
                        .filter(law ->
                                title == null || LawTitles.key(law.name()).equals(title)),
                Target.ActName::name);
        String name = Collections.min(
                names.keySet(),
                Comparator.comparingLong((String one) -> -names.getOrDefault(one, 0L))
                        .thenComparingLong(one ->
                                one.chars().filter(Character::isUpperCase).count())
                        .thenComparing(Comparator.naturalOrder()));
        Map<String, Long> numbers = weigh(spellings.stream().filter(UnknownLaws::hasWholeNumber), Target.ActName::key);
        if (numbers.isEmpty()) {
            numbers =
                    weigh(spellings.stream().filter(law -> law.number() != null), law -> requireNonNull(law.number()));
        }
        return Act.unknownLaw(
                key, name, numbers.isEmpty() ? null : heaviestFirst(numbers).get(0));
    }

    /** The ways of citing one act, commonest first; none if they all had one key. */
    public List<Joined> joined(Act act, List<Target.ActName> spellings) {
        return spellings.stream().map(Target.ActName::key).distinct().count() < 2
                ? List.of()
                : spellings.stream()
                        .map(law -> new Joined(
                                act.key(), act.name(), law.name(), law.number(), decisions.getOrDefault(law, 0L)))
                        .sorted(Comparator.comparingLong((Joined row) -> -row.decisions())
                                .thenComparing(Joined::spelling)
                                .thenComparing(row -> String.valueOf(row.number())))
                        .toList();
    }

    /** A title goes to a commoner one that is one slip away, unless each has a number of its own. */
    private void joinTitles() {
        Map<String, Long> titles = weigh(titled(), law -> LawTitles.key(law.name()));
        Map<String, Map<String, Long>> numbers = numbersByTitle();
        Map<String, String> spelled = new HashMap<>();
        titled().forEach(law -> spelled.merge(
                LawTitles.key(law.name()), law.name(), (one, other) -> one.compareTo(other) < 0 ? one : other));
        NearTitles<String> kept = new NearTitles<>();
        for (String title : heaviestFirst(titles)) {
            String spelling = requireNonNull(spelled.get(title));
            List<String> near = kept.near(spelling).stream()
                    .filter(other ->
                            isSlipOf(title, other, titles) && mayShareNumber(numbers.get(title), numbers.get(other)))
                    .toList();
            if (near.size() == 1) {
                joinedTo.put(title, near.get(0));
            } else {
                kept.add(spelling, title);
            }
        }
    }

    /** A title goes to the number that it is mostly given with, and so does a slip of that number. */
    private void joinNumbers() {
        Map<String, Long> all =
                weigh(decisions.keySet().stream().filter(UnknownLaws::hasWholeNumber), Target.ActName::key);
        new TreeMap<>(numbersByTitle()).forEach((title, numbers) -> {
            String number = majority(numbers);
            if (number != null && !LawTitles.isAboutAnotherAct(title)) {
                joinedTo.put(title, number);
                numbers.forEach((other, count) -> {
                    boolean isOnlyHere = count > MAJORITY * all.getOrDefault(other, 0L);
                    if (!root(number).equals(other)
                            && isOnlyHere
                            && isSlipOf(other, number, all)
                            && areNear(other, number)) {
                        joinedTo.put(other, number);
                    }
                });
            }
        });
    }

    /** «Закон № 1492» goes to the whole number that begins so, unless a law of the catalog does too. */
    private void joinDigits() {
        Set<String> catalogued = catalog.acts().stream()
                .map(act -> digitsOf(String.valueOf(act.number())))
                .collect(toSet());
        Map<String, Map<String, Long>> byDigits = new HashMap<>();
        decisions.forEach((law, count) -> {
            if (hasWholeNumber(law)) {
                byDigits.computeIfAbsent(digitsOf(law.key()), digits -> new HashMap<>())
                        .merge(root(law.key()), count, Long::sum);
            }
        });
        for (Target.ActName law : decisions.keySet()) {
            String digits = law.key().startsWith(DIGITS_ONLY) ? law.key().substring(DIGITS_ONLY.length()) : "";
            String number = catalogued.contains(digits) ? null : majority(byDigits.getOrDefault(digits, Map.of()));
            if (number != null) {
                joinedTo.put(law.key(), number);
            }
        }
    }

    /** A law keeps the key that its commonest spelling had before, unless that is now another law's. */
    private void chooseKeys(Map<String, String> earlier) {
        Map<String, Long> byKey = weigh(decisions.keySet().stream(), Target.ActName::key);
        Map<String, List<String>> members = new LinkedHashMap<>();
        heaviestFirst(byKey)
                .forEach(key -> members.computeIfAbsent(root(key), root -> new ArrayList<>())
                        .add(key));
        Set<String> taken = new HashSet<>();
        members.forEach((root, own) -> {
            String key = own.stream()
                    .map(earlier::get)
                    .filter(old -> old != null
                            && !taken.contains(old)
                            && catalog.act(old).isEmpty())
                    .filter(old -> root(old).equals(root) || !members.containsKey(root(old)))
                    .findFirst()
                    .orElse(root);
            taken.add(key);
            own.forEach(member -> keys.put(member, key));
        });
    }

    private String root(String key) {
        String next = joinedTo.get(key);
        return next == null ? key : root(next);
    }

    private Map<String, Map<String, Long>> numbersByTitle() {
        Map<String, Map<String, Long>> numbers = new HashMap<>();
        titled().filter(UnknownLaws::hasWholeNumber)
                .forEach(law -> numbers.computeIfAbsent(root(LawTitles.key(law.name())), title -> new TreeMap<>())
                        .merge(law.key(), decisions.getOrDefault(law, 0L), Long::sum));
        return numbers;
    }

    private Stream<Target.ActName> titled() {
        return decisions.keySet().stream().filter(UnknownLaws::hasTitle);
    }

    private Map<String, Long> weigh(Stream<Target.ActName> laws, Function<Target.ActName, String> by) {
        return laws.collect(groupingBy(by, summingLong(law -> decisions.getOrDefault(law, 0L))));
    }

    private static List<String> heaviestFirst(Map<String, Long> weights) {
        return weights.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static @Nullable String majority(Map<String, Long> weights) {
        long total = weights.values().stream().mapToLong(Long::longValue).sum();
        return weights.entrySet().stream()
                .filter(entry -> entry.getValue() > MAJORITY * total)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    private static boolean isSlipOf(String rare, String common, Map<String, Long> weights) {
        long count = weights.getOrDefault(rare, 0L);
        return count < RIVAL_DECISIONS || count < RIVAL_SHARE * weights.getOrDefault(common, 0L);
    }

    private static boolean mayShareNumber(@Nullable Map<String, Long> one, @Nullable Map<String, Long> other) {
        return one == null || other == null || !Collections.disjoint(one.keySet(), other.keySet());
    }

    /** «1429-III» and «1492-II» for 1492-III. */
    private static boolean areNear(String one, String two) {
        return NearTitles.withinOneSlip(one, two) || digitsOf(one).equals(digitsOf(two));
    }

    private static String digitsOf(String number) {
        return number.split("[-/]", 2)[0];
    }

    private static boolean hasWholeNumber(Target.ActName law) {
        return law.key().equals(law.number());
    }

    static boolean hasTitle(Target.ActName law) {
        return !law.name().startsWith(UNTITLED);
    }
}
