package edrsr.graph.citation.grammar;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.legislation.Act;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule for a law: its title, date and number, in any order. */
final class LawRule {

    private final Tokens tokens;
    private final TitleRule titles;
    private final EditionRule editions;

    LawRule(Tokens tokens, ActIndex acts) {
        this.tokens = tokens;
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
        boolean inBrackets = false;
        while (true) {
            boolean opens = !inBrackets && end > index && tokens.is(end, Token.OPEN);
            int i = opens ? end + 1 : tokens.skip(end, Token.COMMA);
            boolean afterComma = tokens.is(end, Token.COMMA);
            Parsed<LocalDate> date = adopted == null ? date(i, end > index && !afterComma) : null;
            Parsed<LawNumber> numbered = number == null && date == null ? number(i, afterComma || opens) : null;
            Parsed<TitleRule.Title> titled = title == null && date == null && numbered == null && !opens
                    ? titles.at(i, number != null || afterComma)
                    : null;
            if (date != null) {
                // After a comma a second date and number may begin: «Законами № 1-IX, від 01.01.2020 № 2-IX».
                if (afterComma && number != null && number(date.next(), true) != null) {
                    break;
                }
                adopted = date.value();
                end = date.next();
            } else if (numbered != null) {
                number = numbered.value();
                end = numbered.next();
            } else if (titled != null) {
                title = titled.value();
                end = titled.next();
            } else {
                break;
            }
            inBrackets |= opens;
            if (inBrackets && tokens.is(end, Token.CLOSE)) {
                inBrackets = false;
                end++;
            }
        }
        if (title == null && number == null && adopted == null) {
            return null;
        }
        List<Act> titled = title == null || (title.unknown() != null && !hasNumber(title.known(), number))
                ? List.of()
                : title.known();
        EditionHint hint = titled.size() > 1 ? editions.at(end, titled).value() : EditionHint.NONE;
        return new Parsed<>(
                new ActRef.Law(
                        titled, title == null || !titled.isEmpty() ? null : title.unknown(), number, adopted, hint),
                end);
    }

    /** A near title with another number is another law, and no slip. */
    private static boolean hasNumber(List<Act> laws, @Nullable LawNumber number) {
        return number == null
                || laws.stream()
                        .anyMatch(law -> LawNumber.digitsOf(requireNonNullElse(law.number(), "")) == number.digits());
    }

    private @Nullable Parsed<LocalDate> date(int index, boolean mayBeBare) {
        return tokens.is(index, Token.FROM)
                ? DateRule.at(tokens, index + 1)
                : mayBeBare && tokens.is(index, Token.NUMBER) && tokens.is(index - 1, Token.UKRAINE)
                        ? DateRule.at(tokens, index)
                        : null;
    }

    /** «№ 3674-VI», «за № 2262», and without its sign, «3674-VI». */
    private @Nullable Parsed<LawNumber> number(int index, boolean mustBeFull) {
        int sign = tokens.skip(index, Token.BY);
        int digits = tokens.skip(tokens.skip(sign, Token.NUMERO), Token.NUMERO);
        Parsed<LawNumber> number = LawNumber.at(tokens, digits);
        return number != null && (number.value().full() != null || (digits > sign && !mustBeFull)) ? number : null;
    }
}
