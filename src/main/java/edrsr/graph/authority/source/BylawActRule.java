package edrsr.graph.authority.source;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.words.Rule;
import edrsr.graph.citation.grammar.Parsed;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rule for a resolution, order or decree, with the instrument that it approves. Token 0 is its anchor. */
final class BylawActRule extends Rule {
    /** In tokens, how far an instrument's title may begin before «затвердженого». */
    private static final int TITLE_REACH = Tokens.REACH_BACK - 8;

    /** In tokens, the longest remark in brackets. */
    private static final int LONGEST_REMARK = 30;

    private static final int LONGEST_ASIDE = 4;

    private static final Words NOUN = Words.of(
            "пост постанова постанови постанові постанову постановою постанов постановами постановах наказ наказу наказом наказі накази наказів наказами"
                    + " указ указу указом указі укази указів указами декрет декрету декретом розпорядження розпорядженням розпорядженні розпорядженнями");
    private static final Words DECISION = Words.of("рішенням рішення");
    private static final Words APPROVED = Words.of("затвердж* затв");
    private static final Words APPROVES =
            Words.of("затверджено затверджений затверджена затверджені затверджене затвердив затвердила затвердило");
    private static final Words BEFORE_APPROVED = Words.of("що який яка які яке був була були було");
    private static final Words AFTER_APPROVED = Words.of("згідно відповідно спільним чинним");
    private static final Words WHICH = Words.of("яким якою якої якого було був");
    private static final Words ABOUT_PERSON = Words.of(
            "звільнення призначення задоволення відмову накладення притягнення застосування скасування анулювання переведення нагородження"
                    + " відзначення присвоєння припинення поновлення відсторонення надання оголошення проведення результати");
    private static final Words OF_PERSON = Words.of(
            "особа суддів судді посади скарги стягнення штрафу ліцензії перевірки розслідування дозволу тов пат");
    private static final Words OF_ONE = Words.of("особа позивача позивачку суддю призначено звільнено нагороджено");
    private static final Words CONTESTED = Words.of("скасувати скасування протиправним незаконним оскаржуван* спірн*");
    private static final TokenSet NUMERO = TokenSet.of(Token.NUMERO);
    private static final Words ONE_PARTY = Words.of("особа тов пат прат ват зат");
    private static final Words SANCTIONS = Words.of("персональних");
    private static final TokenSet DETAILS =
            TokenSet.of(Token.FROM, Token.NUMERO, Token.COMMA, Token.SEMICOLON, Token.END);
    private static final Pattern OF_LAW = Pattern.compile("(?iu)\\d+-[IVXІХ]+");
    private static final Pattern OF_STAFF = Pattern.compile("(?iu).*\\d[-/]?(о/?с|к|кц|дск|ц|рс)");

    private final IssuerRule issuers;
    private final DetailsRule details;
    private final PointRule points;
    private final InstrumentRule instruments;
    private final List<BylawMention> found;

    BylawActRule(Tokens tokens, InstrumentRule instruments, List<BylawMention> found) {
        super(tokens);
        this.issuers = new IssuerRule(tokens);
        this.details = new DetailsRule(tokens);
        this.points = new PointRule(tokens);
        this.instruments = instruments;
        this.found = found;
    }

    /** Token 0 is «постанова», «наказ» or «указ». Returns the place up to which the text is taken. */
    int atNoun(int takenUpTo) {
        return is(0, NOUN) ? read(0, takenUpTo) : takenUpTo;
    }

    /** Token 0 is «затвердженого», and a body's «рішенням» may follow, which is no anchor. */
    int atApproval(int takenUpTo) {
        return is(0, APPROVED) && is(1, DECISION) ? read(1, takenUpTo) : takenUpTo;
    }

    private int read(int noun, int takenUpTo) {
        DetailsRule.Details told = details.at(tokens.spells(noun, "пост") ? skip(noun + 1, Token.DOT) : noun + 1);
        if (is(told.next(), Token.PLENUM, Token.SUPREME) && !tokens.beginsWith(told.next() + 1, "рад")) {
            return takenUpTo;
        }
        Parsed<String> issuer = issuers.at(told.next());
        int approval = approvalBefore(noun);
        if (issuer == null && told.number() == null && approval == NONE) {
            return pointer(noun, takenUpTo);
        }
        int rest = issuer != null
                ? issuer.next()
                : approval != NONE && told.isEmpty() ? tokens.seek(noun + 1, DETAILS, LONGEST_REMARK) : told.next();
        told = rest == told.next() ? told : told.and(details.at(rest));
        BylawMention mention = new BylawMention(kindOf(noun));
        // «Законом «Про затвердження Указу …» від … № 2102-IX»: the number and the day are the law's.
        boolean isOfLaw = mention.kind.equals("Указ")
                && told.number() != null
                && OF_LAW.matcher(told.number()).matches();
        mention.take(isOfLaw ? new DetailsRule.Details(null, null, told.title(), told.next()) : told);
        mention.issuer = issuer != null ? issuer.value() : issuerBefore(noun, mention);
        boolean approves = approval != NONE && approvedBefore(approval, takenUpTo, mention);
        if (!approves) {
            PointRule.Points cited = points.before(noun);
            mention.points = cited.points();
            mention.start = tokens.start(cited.first());
        }
        int remarked = afterRemarks(told.next());
        int end = approves ? remarked : approvedAfter(remarked, mention);
        if (mention.title != null && !approves) {
            instruments.retitle(mention);
        }
        if (mention.number == null && mention.date == null && mention.title == null) {
            return pointer(noun, takenUpTo);
        }
        mention.strength = strength(mention, noun, approval != NONE || end > remarked, told);
        end = instruments.alias(end, mention);
        return more(end, mention, add(mention, end, noun));
    }

    /** «, зареєстрованим у Міністерстві юстиції України 26.06.2018 за № 745/32197», «(зі змінами)». */
    private int afterRemarks(int index) {
        int word = skip(skip(index, Token.COMMA), Token.OPEN);
        if (tokens.beginsWith(word, "зареєстр")) {
            Parsed<String> number = details.number(tokens.seek(word, NUMERO, LONGEST_REMARK));
            return number == null ? index : skip(number.next(), Token.CLOSE);
        }
        if (!is(word, Token.IN, Token.SINCE) || !is(word + 1, Token.AMENDED)) {
            return index;
        }
        int end = skip(skip(word + 1, Token.AMENDED), Token.AMENDED);
        end = is(end, Token.AND) && tokens.beginsWith(end + 1, "доповн") ? end + 2 : end;
        return tokens.beginsWith(skip(end, Token.COMMA), "внесен") ? index : skip(end, Token.CLOSE);
    }

    private int add(BylawMention mention, int end, int noun) {
        mention.end = tokens.end(Math.max(noun, end - 1));
        found.add(mention);
        return mention.end;
    }

    /** «пунктом 2 цієї постанови». */
    private int pointer(int noun, int takenUpTo) {
        boolean isBare = !tokens.isCapitalised(noun + 1) && !is(noun + 1, Token.FROM, Token.COURT);
        PointRule.Points cited = isBare && (is(noun - 1, Token.THIS, Token.SAID) || tokens.isCapitalised(noun))
                ? points.before(noun)
                : null;
        if (cited == null || cited.points().isEmpty()) {
            return takenUpTo;
        }
        BylawMention mention = new BylawMention(kindOf(noun));
        mention.strength = BylawMention.Strength.POINTER;
        mention.points = cited.points();
        mention.start = tokens.start(cited.first());
        return add(mention, noun + 1, noun);
    }

    /** «постановами Кабінету Міністрів України від … № 1, від … № 2 та № 3». */
    private int more(int end, BylawMention first, int takenUpTo) {
        int taken = takenUpTo;
        for (int at = end; first.number != null && is(at, Token.COMMA, Token.AND); ) {
            int from = skip(at + 1, Token.AND);
            DetailsRule.Details told = details.at(from);
            if (told.number() == null || tokens.pair(told.next(), Token.IN, Token.CASE)) {
                break;
            }
            BylawMention next = new BylawMention(Titles.actOf(first.issuer));
            next.take(told);
            next.issuer = first.issuer;
            next.strength = first.strength;
            next.start = tokens.start(from);
            if (next.title != null) {
                instruments.retitle(next);
            }
            at = instruments.alias(told.next(), next);
            taken = add(next, at, from);
        }
        return taken;
    }

    private String kindOf(int noun) {
        return switch (tokens.text.folded(tokens.start(noun))) {
            case 'п' -> "Постанова";
            case 'н' -> "Наказ";
            case 'у' -> "Указ";
            case 'д' -> "Декрет";
            default -> is(noun, DECISION) ? "Рішення" : "Розпорядження";
        };
    }

    /** «Кабінетом Міністрів України 30 серпня 2017 року прийнято постанову № 704». */
    private @Nullable String issuerBefore(int noun, BylawMention mention) {
        if (mention.kind.equals("Указ")) {
            return IssuerRule.PRESIDENT;
        }
        if (!Verbs.isVerb(tokens, noun - 1)
                && !tokens.beginsWith(noun - 1, "прийня")
                && !tokens.beginsWith(noun - 1, "вида")) {
            return null;
        }
        LocalDate day = null;
        for (int i = noun - 2; i > noun - LONGEST_REMARK && !tokens.endsSentence(i) && !is(i, Token.COMMA); i--) {
            Parsed<LocalDate> date = date(i);
            day = date != null ? date.value() : day;
            Parsed<String> issuer = tokens.isCapitalised(i) && !tokens.isCapitalised(i - 1) ? issuers.at(i) : null;
            if (issuer != null) {
                mention.date = mention.date != null ? mention.date : day;
                return issuer.value();
            }
        }
        return null;
    }

    /** «, що затверджений», «(затв.». Returns its first token. */
    private int approvalBefore(int noun) {
        int word = noun - 1;
        while (word > noun - 4
                && (is(word, AFTER_APPROVED) || is(word, Token.SINCE, Token.UNTIL) || is(word, Token.DOT))) {
            word--;
        }
        if (!is(word, APPROVED) || tokens.beginsWith(word, "затвердженн")) {
            return NONE;
        }
        int first = word;
        while (first > word - 4 && (is(first - 1, BEFORE_APPROVED) || is(first - 1, Token.COMMA, Token.OPEN))) {
            first--;
        }
        return first;
    }

    /** «пункту 5 «Порядку проведення індексації», затвердженого …». */
    private boolean approvedBefore(int approval, int takenUpTo, BylawMention mention) {
        int end = approval;
        if (is(end - 1, Token.CLOSE)) {
            int open = end - 2;
            while (open > end - LONGEST_REMARK && !is(open, Token.OPEN)) {
                open--;
            }
            end = instruments.alias(open, mention) == end ? open : end;
        }
        for (int i = end - 1;
                i > -TITLE_REACH && tokens.start(i) >= takenUpTo && (i > end - 2 || !tokens.endsSentence(i));
                i--) {
            int first = instruments.firstWord(i);
            if (first != NONE) {
                instruments.title(first, i, end, mention);
                PointRule.Points cited = points.before(first);
                mention.points = cited.points();
                mention.start = Math.max(takenUpTo, tokens.start(cited.first()));
                return true;
            }
        }
        return false;
    }

    /** «…, яким затверджено Порядок роботи …». Returns the token after what was read. */
    private int approvedAfter(int index, BylawMention mention) {
        int verb = skip(skip(instruments.alias(index, mention), Token.COMMA), WHICH);
        if (is(verb, Token.COMMA)) {
            // «якою, серед іншого, затверджено».
            verb = tokens.seek(verb + 1, DETAILS, LONGEST_ASIDE) + 1;
        }
        verb = skip(verb, WHICH);
        int first = skip(verb + 1, Token.QUOTE);
        int noun = skip(first, Instruments.ADJECTIVE);
        if (!is(verb, APPROVES) || instruments.firstWord(noun) != first) {
            return index;
        }
        int end = instruments.endOfTitle(first, noun, true);
        instruments.title(first, noun, end, mention);
        return skip(end, Token.QUOTE);
    }

    private BylawMention.Strength strength(BylawMention mention, int noun, boolean approves, DetailsRule.Details told) {
        if (mention.issuer == null) {
            if (approves) {
                return BylawMention.Strength.FOREIGN;
            }
            // «Постанова № 704» is a short name; «постанова № 123 від … про штраф» is not.
            boolean isShortName = tokens.isCapitalised(noun)
                    && !tokens.endsSentence(noun - 1)
                    && told.date() == null
                    && !is(told.next(), Token.ABOUT)
                    && mention.kind.equals("Постанова")
                    && requireNonNull(mention.number).length() <= 4;
            return isShortName ? BylawMention.Strength.SURE : BylawMention.Strength.POINTER;
        }
        boolean isOther = mention.issuer.equals(IssuerRule.OTHER);
        boolean isIndividual = !approves
                && ((mention.number != null && OF_STAFF.matcher(mention.number).matches())
                        || isAboutPerson(told.title())
                        || is(told.next(), OF_ONE)
                        || (tokens.spells(told.next(), "о") && is(told.next() + 1, Token.SLASH))
                        || (isOther && has(CONTESTED, noun - 3, noun))
                        || (isOther && is(told.next(), Token.ABOUT) && is(told.next() + 1, ABOUT_PERSON)));
        return isIndividual ? BylawMention.Strength.FOREIGN : BylawMention.Strength.SURE;
    }

    /** «Про призначення суддів», «Про задоволення скарги». */
    private static boolean isAboutPerson(@Nullable String title) {
        Tokens words = title == null ? null : Tokens.of(title);
        if (words == null) {
            return false;
        }
        for (int i = 2; !words.is(i, Token.END); i++) {
            if ((ONE_PARTY.has(words, i) && words.isAbbreviation(i))
                    || (ABOUT_PERSON.has(words, 1) && OF_PERSON.has(words, i))
                    || (SANCTIONS.has(words, i) && words.beginsWith(i + 1, "спеціальн"))) {
                return true;
            }
        }
        return ABOUT_PERSON.has(words, 1) && words.is(2, Token.END);
    }
}
