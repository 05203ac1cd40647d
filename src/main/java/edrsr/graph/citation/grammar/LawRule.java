package edrsr.graph.citation.grammar;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.legislation.Act;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule for a law: its title, date and number, in any order. */
final class LawRule extends Rule {
    private final TitleRule titles;
    private final EditionRule editions;

    LawRule(Tokens tokens, ActIndex acts) {
        super(tokens);
        this.titles = new TitleRule(tokens, acts);
        this.editions = new EditionRule(tokens);
    }

    /** What follows «Закон України»: «від 08.07.2011 № 3674-VI «Про судовий збір»». Null if nothing tells the law. */
    @Nullable
    Parsed<ActRef.Law> details(int index) {
        TitleRule.Title title = null;
        LawNumber number = null;
        LocalDate adopted = null;
        int end = index;
        for (int bracket = NONE; ; ) {
            boolean opens = bracket == NONE && end > index && is(end, Token.OPEN);
            boolean isAfterComma = is(end, Token.COMMA);
            int i = opens || isAfterComma ? end + 1 : end;
            Parsed<LocalDate> date = adopted == null && is(i, Token.FROM) ? date(i) : null;
            Parsed<LawNumber> numbered = number == null && date == null ? number(i, isAfterComma || opens) : null;
            Parsed<TitleRule.Title> titled = title == null && date == null && numbered == null && !opens
                    ? titles.at(i, number != null || isAfterComma)
                    : null;
            // After a comma a second date and number may begin: «Законами № 1-IX, від 01.01.2020 № 2-IX».
            if (date != null && !(isAfterComma && number != null && number(date.next(), true) != null)) {
                adopted = date.value();
                end = date.next();
            } else if (numbered != null) {
                number = numbered.value();
                end = numbered.next();
            } else if (titled != null) {
                title = titled.value();
                end = titled.next();
            } else {
                return end == index ? null : new Parsed<>(law(title, number, adopted, end), end);
            }
            bracket = opens ? i : bracket;
            if (bracket != NONE && is(end, Token.CLOSE)) {
                bracket = NONE;
                end++;
            }
        }
    }

    private ActRef.Law law(
            TitleRule.@Nullable Title title, @Nullable LawNumber number, @Nullable LocalDate adopted, int end) {
        List<Act> titled = title == null || (title.unknown() != null && !hasNumber(title.known(), number))
                ? List.of()
                : title.known();
        EditionHint hint = titled.size() > 1 ? editions.at(end, titled).value() : EditionHint.NONE;
        return new ActRef.Law(
                titled, title == null || !titled.isEmpty() ? null : title.unknown(), number, adopted, hint);
    }

    /** A near title with another number is another law, and no slip. */
    private static boolean hasNumber(List<Act> laws, @Nullable LawNumber number) {
        return number == null
                || laws.stream()
                        .anyMatch(law -> LawNumber.digitsOf(requireNonNullElse(law.number(), "")) == number.digits());
    }

    /** «№ 3674-VI», «за № 2262», and without its sign, «3674-VI». */
    private @Nullable Parsed<LawNumber> number(int index, boolean mustBeFull) {
        int digits = after(index, "BY? №{2}");
        Parsed<LawNumber> number = is(digits, Token.NUMBER) ? LawNumber.at(this, digits) : null;
        return number != null
                        && (number.value().full() != null || (digits > index && follows(digits, "№") && !mustBeFull))
                ? number
                : null;
    }
}
