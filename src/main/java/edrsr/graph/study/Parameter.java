package edrsr.graph.study;

import edrsr.graph.base.error.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Something that a researcher can set, with its default and its range. A study declares its own, and the option of
 * {@code analyze}, the line of an experiment and the field of each result follow from that.
 *
 * @param name of the option, without its dashes
 * @param field its place under {@code parameters} in a result: {@code slice.court}
 * @param label what the help shows for its value
 * @param separator the pattern that parts the values of a list; empty for one value
 * @param choices the words that it takes, if it takes only some
 * @param reader from the values as they were given; throws {@code IllegalArgumentException} with a clause of the cause
 */
public record Parameter<T>(
        String name,
        String field,
        String label,
        String description,
        String separator,
        List<String> choices,
        T standard,
        Function<List<String>, T> reader) {
    private static final String COMMA = "\\s*,\\s*";

    /** One value. If the option is given twice, that is refused before it comes here. */
    public static <T> Parameter<T> of(
            String name, String label, String description, T standard, Function<String, T> reader) {
        return new Parameter<>(
                name,
                fieldOf(name),
                label,
                description,
                "",
                List.of(),
                standard,
                given -> reader.apply(given.get(0).strip()));
    }

    public static Parameter<Integer> whole(String name, String label, String description, int standard) {
        return of(name, label, description + " (default: " + standard + ").", standard, Parameter::whole);
    }

    public static Parameter<Double> decimal(String name, String label, String description, double standard) {
        return of(
                name,
                label,
                description + " (default: " + standard + ").",
                standard,
                text -> number(text, given -> Double.valueOf(given.replace(',', '.')), "a number"));
    }

    /** A whole number that may be left out. */
    public static Parameter<Optional<Integer>> optional(String name, String label, String description) {
        return of(name, label, description, Optional.empty(), text -> Optional.of(whole(text)));
    }

    public static <T> Parameter<List<T>> list(
            String name, String label, String description, List<T> standard, Function<String, T> item) {
        return list(name, label, description, standard, item, COMMA);
    }

    public static <T> Parameter<List<T>> list(
            String name,
            String label,
            String description,
            List<T> standard,
            Function<String, T> item,
            String separator) {
        return new Parameter<>(
                name,
                fieldOf(name),
                label,
                description,
                separator,
                List.of(),
                standard,
                given -> given.stream()
                        .flatMap(Pattern.compile(separator)::splitAsStream)
                        .map(item)
                        .toList());
    }

    /** Some values of a field of the decisions. It is empty for all of them, which may be written «all». */
    static <T> Parameter<List<T>> among(String name, String label, String description, Function<String, T> item) {
        Parameter<List<T>> some = list(name, label, description, List.of(), item);
        return new Parameter<>(
                name,
                some.field,
                label,
                description,
                COMMA,
                List.of(),
                List.of(),
                given -> given.equals(List.of("all")) ? List.of() : some.reader.apply(given));
    }

    /** This parameter with a range; {@code rule} goes on from its name, as in «must be at least 1». */
    public Parameter<T> where(Predicate<T> holds, String rule) {
        return new Parameter<>(name, field, label, description, separator, choices, standard, given -> {
            T value = reader.apply(given);
            BadInputException.require(holds.test(value), "--" + name + " " + rule + ".");
            return value;
        });
    }

    /** This parameter under another field of the results. */
    public Parameter<T> recordedAs(String otherField) {
        return new Parameter<>(name, otherField, label, description, separator, choices, standard, reader);
    }

    T read(List<String> given) {
        try {
            return given.isEmpty() ? standard : reader.apply(given);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("Invalid value for --" + name + ": " + e.getMessage() + ".", e);
        }
    }

    static Integer whole(String text) {
        return number(text, Integer::valueOf, "a whole number");
    }

    static Long large(String text) {
        return number(text, Long::valueOf, "a whole number");
    }

    private static <N> N number(String text, Function<String, N> parser, String kind) {
        try {
            return parser.apply(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("«" + text + "» is not " + kind, e);
        }
    }

    private static String fieldOf(String name) {
        return Pattern.compile("-(.)")
                .matcher(name)
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }
}
