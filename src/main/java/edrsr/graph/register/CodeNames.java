package edrsr.graph.register;

import edrsr.graph.base.error.BadInputException;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The register's codes by the names that people write in their place. */
public final class CodeNames {
    private record Named(Pattern name, int code) {
        Named(String name, int code) {
            this(Pattern.compile("(?iU)" + name), code);
        }
    }

    private static final String OF_JUSTICE = "\\w*( (судочинство|провадження|справ[аи]|justice|cases?))?";

    private static final Map<Field, List<Named>> NAMES = Map.of(
            Field.JUSTICE_KIND,
            List.of(
                    new Named("(цивільн|гражданск|civil)" + OF_JUSTICE, 1),
                    new Named("(кримінальн|уголовн|criminal)" + OF_JUSTICE, 2),
                    new Named("(господарськ|хозяйствен|commercial|economic)" + OF_JUSTICE, 3),
                    new Named("[\\w .]*(правопорушен|правонарушен|offen[cs]e)\\w*|купап", 5),
                    new Named("(адміністративн|административн|administrative)" + OF_JUSTICE, 4)),
            Field.JUDGMENT_CODE,
            List.of(
                    new Named("вирок", 1),
                    new Named("постанова", 2),
                    new Named("рішення", 3),
                    new Named("судовий наказ", 4),
                    new Named("ухвала( суду)?", 5),
                    new Named("окрема ухвала", 6),
                    new Named("додаткове рішення", 7),
                    new Named("окрема думка( судді)?", 10)));

    private static final List<Named> INSTANCES = List.of(
            new Named("1|cassation|касац\\S+", 1),
            new Named("2|appeal|апеляц\\S+", 2),
            new Named("3|first|перш\\S+", 3));

    private CodeNames() {}

    /** The code of an instance, from that code or its name. */
    public static int instanceOf(String name) {
        String word = name.strip().replaceFirst("(?iU) (інстанці\\S+|instance)$", "");
        return INSTANCES.stream()
                .filter(named -> named.name().matcher(word).matches())
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "There is no instance «" + name + "». They are 1 or cassation, 2 or appeal, and 3 or first."))
                .code();
    }

    /** The code, or -1. */
    public static int codeOf(Field field, String name) {
        String plain = Normalizer.normalize(StringUtils.left(name, 100), Normalizer.Form.NFC)
                .replace('_', ' ');
        return NAMES.getOrDefault(field, List.of()).stream()
                .filter(named -> named.name().matcher(plain).matches())
                .mapToInt(Named::code)
                .findFirst()
                .orElse(-1);
    }
}
