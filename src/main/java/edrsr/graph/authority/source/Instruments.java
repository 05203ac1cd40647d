package edrsr.graph.authority.source;

import static java.util.Objects.requireNonNull;

import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The words that begin the title of an instrument, and their nominatives. */
final class Instruments {
    private record Kind(Words forms, String nominative, char gender) {
        Kind(String nominative, char gender, String forms) {
            this(Words.of(forms), nominative, gender);
        }
    }

    private static final List<Kind> KINDS = List.of(
            new Kind("Порядок", 'm', "порядок порядку порядком"),
            new Kind("Правила", 'p', "правила правил правилами правилах правилам"),
            new Kind("Положення", 'n', "положення положенням положенні положенню"),
            new Kind("Інструкція", 'f', "інструкція інструкції інструкцією інструкцію"),
            new Kind("Методика", 'f', "методика методики методикою методику методиці"),
            new Kind("Перелік", 'm', "перелік переліку переліком"),
            new Kind("Список", 'm', "список списку списком"),
            new Kind("Умови", 'p', "умови умов умовами умовах"),
            new Kind("Статут", 'm', "статут статуту статутом статуті"),
            new Kind("Регламент", 'm', "регламент регламенту регламентом"),
            new Kind("Кодекс", 'm', "кодекс кодексу кодексом"),
            new Kind("Пояснення", 'p', "пояснення пояснень поясненнями поясненнях"),
            new Kind("Критерії", 'p', "критерії критеріїв критеріями"),
            new Kind("Вимоги", 'p', "вимоги вимог вимогами"),
            new Kind("Норми", 'p', "норми норм нормами"),
            new Kind("Стандарт", 'm', "стандарт стандарту стандартом"),
            new Kind("Настанова", 'f', "настанова настанови настановою"),
            new Kind("Особливості", 'p', "особливості особливостей особливостями"),
            new Kind("Рекомендації", 'p', "рекомендації рекомендацій рекомендаціями"),
            new Kind("Класифікатор", 'm', "класифікатор класифікатора класифікатором"),
            new Kind("Договір", 'm', "договір договору договором"));

    static final Words ANY = Words.anyOf(KINDS.stream().map(Kind::forms).toArray(Words[]::new));

    /** «Типового положення», «Тимчасовим порядком». */
    static final Words ADJECTIVE =
            Words.of("типов* тимчасов* загальн* ліцензійн* технічн* методичн* національн* єдин* санітарн* примірн*");

    /** By gender, an adjective's ending in the nominative. */
    private static final Map<Character, String> ENDINGS = Map.of('m', "ий", 'f', "а", 'n', "е", 'p', "і");

    private static final Pattern ENDING = Pattern.compile("(ого|ому|ими|ий|им|их|ої|ою|ій|[аеіу])$");

    private Instruments() {}

    /** The kind that a token is, in the nominative. */
    static String kindAt(Tokens tokens, int noun) {
        return of(tokens, noun).nominative();
    }

    /** The words from the first up to the noun, in the nominative. */
    static String head(Tokens tokens, int first, int noun) {
        Kind kind = of(tokens, noun);
        if (first == noun) {
            return kind.nominative();
        }
        String adjective =
                tokens.text.slice(tokens.start(first), tokens.end(first)).toLowerCase(Locale.ROOT);
        return Character.toUpperCase(adjective.charAt(0))
                + ENDING.matcher(adjective.substring(1)).replaceFirst(requireNonNull(ENDINGS.get(kind.gender()))) + " "
                + kind.nominative().toLowerCase(Locale.ROOT);
    }

    private static Kind of(Tokens tokens, int noun) {
        for (Kind kind : KINDS) {
            if (kind.forms().has(tokens, noun)) {
                return kind;
            }
        }
        throw new IllegalArgumentException("no instrument at token " + noun);
    }
}
