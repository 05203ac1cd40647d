package edrsr.graph.authority.source;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.text.Letters;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rule for a resolution, order or decree, with the instrument that it approves. */
final class BylawActRule extends Rule {
    /** In tokens, how far an instrument's title may begin before its act. */
    private static final int TITLE_REACH = 56;

    /** In tokens, the longest remark in brackets. */
    private static final int LONGEST_REMARK = 30;

    private static final String DETAILS = "FROM|№|,|;|END";
    private static final Pattern OF_LAW = Pattern.compile("(?iu)\\d+-[IVXІХ]+");
    private static final Pattern OF_STAFF = Pattern.compile("(?iu).*\\d[-/]?(о/?с|к|кц|дск|ц|рс)");

    private final IssuerRule issuers;
    private final DetailsRule details;
    private final PointRule points;
    private final InstrumentRule instruments;
    private final List<BylawMention> found;
    private int takenUpTo;

    BylawActRule(Tokens tokens, InstrumentRule instruments, List<BylawMention> found) {
        super(tokens);
        this.issuers = new IssuerRule(tokens);
        this.details = new DetailsRule(tokens);
        this.points = new PointRule(tokens);
        this.instruments = instruments;
        this.found = found;
    }

    /** The anchor is «затвердженого», and a body's «рішенням» may follow, which is no anchor. */
    void atApproval(int anchor) {
        if (at(anchor, "APPROVED рішенням|рішення")) {
            atNoun(anchor + 1);
        }
    }

    /** The anchor is «постанова», «наказ» or «указ». */
    void atNoun(int noun) {
        if (noun < takenUpTo || at(noun, "пост !.")) {
            return;
        }
        DetailsRule.Details told = details.at(after(noun, "пост . || _"));
        if (at(told.next(), "PLENUM|SUPREME !рад*")) {
            return;
        }
        Parsed<String> issuer = issuers.at(told.next());
        int approval = approvalBefore(noun);
        if (issuer == null && told.number() == null && approval == NONE) {
            pointer(noun);
            return;
        }
        int rest = issuer != null
                ? issuer.next()
                : approval != NONE && told.isEmpty()
                        ? until(DETAILS, noun + 1, noun + 1 + LONGEST_REMARK)
                        : told.next();
        read(
                noun,
                issuer == null ? null : issuer.value(),
                rest == told.next() ? told : told.and(details.at(rest)),
                approval);
    }

    private void read(int noun, @Nullable String issuer, DetailsRule.Details told, int approval) {
        BylawMention mention = new BylawMention(kindOf(noun));
        // «Законом «Про затвердження Указу …» від … № 2102-IX»: the number and the day are the law's.
        boolean isOfLaw = mention.kind.equals("Указ")
                && told.number() != null
                && OF_LAW.matcher(told.number()).matches();
        mention.take(isOfLaw ? new DetailsRule.Details(null, null, told.title(), told.next()) : told);
        mention.issuer = issuer != null ? issuer : issuerBefore(noun, mention);
        boolean approves = approval != NONE && approvedBefore(approval, noun, mention);
        if (!approves) {
            mention.take(points.before(noun));
        }
        int remarked = afterRemarks(told.next());
        int end = approves ? remarked : approvedAfter(remarked, mention);
        if (mention.title != null && !approves) {
            instruments.retitle(mention);
        }
        if (mention.number == null && mention.date == null && mention.title == null) {
            pointer(noun);
            return;
        }
        mention.strength = strength(mention, noun, approval != NONE || end > remarked, told);
        add(mention, Math.max(noun + 1, instruments.alias(end, mention)));
        readMore(mention);
    }

    /** «, зареєстрованим у Міністерстві юстиції України 26.06.2018 за № 745/32197», «(зі змінами)». */
    private int afterRemarks(int index) {
        int word = after(index, ",? (?");
        if (at(word, "зареєстр*")) {
            Parsed<String> number = details.number(until("№", word, word + LONGEST_REMARK));
            return number == null ? index : skip(number.next(), Token.CLOSE);
        }
        int end = after(word, "IN|SINCE AMENDED AMENDED? AND доповн* || IN|SINCE AMENDED AMENDED?");
        return end == word || at(end, ",? внесен*") ? index : skip(end, Token.CLOSE);
    }

    private void add(BylawMention mention, int next) {
        mention.next = next;
        takenUpTo = next;
        found.add(mention);
    }

    /** «пунктом 2 цієї постанови». */
    private void pointer(int noun) {
        PointRule.Points cited =
                at(noun, "THIS|SAID @ _ !^|FROM|COURT || ^ !^|FROM|COURT") ? points.before(noun) : null;
        if (cited != null && !cited.points().isEmpty()) {
            BylawMention mention = new BylawMention(kindOf(noun));
            mention.strength = BylawMention.Strength.POINTER;
            mention.take(cited);
            add(mention, noun + 1);
        }
    }

    /** «постановами Кабінету Міністрів України від … № 1, від … № 2 та № 3». */
    private void readMore(BylawMention first) {
        while (first.number != null && at(takenUpTo, ",|AND")) {
            int from = after(takenUpTo, ",|AND AND?");
            DetailsRule.Details told = details.at(from);
            if (told.number() == null || at(told.next(), "IN CASE")) {
                return;
            }
            BylawMention next = new BylawMention(Titles.actOf(first.issuer));
            next.take(told);
            next.issuer = first.issuer;
            next.strength = first.strength;
            next.first = from;
            if (next.title != null) {
                instruments.retitle(next);
            }
            add(next, instruments.alias(told.next(), next));
        }
    }

    private String kindOf(int noun) {
        return requireNonNullElse(tokens.label(noun, "BYLAW_NOUN"), "Рішення");
    }

    /** «Кабінетом Міністрів України 30 серпня 2017 року прийнято постанову № 704». */
    private @Nullable String issuerBefore(int noun, BylawMention mention) {
        if (mention.kind.equals("Указ")) {
            return IssuerRule.PRESIDENT;
        }
        int verb = before(noun, "VERB&!NOUN_LIKE_VERB || прийня*|вида*");
        LocalDate day = null;
        for (int i = verb - 1; verb < noun && i > noun - LONGEST_REMARK && !at(i, "$|,"); i--) {
            Parsed<LocalDate> date = date(i);
            day = date != null ? date.value() : day;
            Parsed<String> issuer = at(i, "!^ @ ^") ? issuers.at(i) : null;
            if (issuer != null) {
                mention.date = mention.date != null ? mention.date : day;
                return issuer.value();
            }
        }
        return null;
    }

    /** «, що затверджений», «(затв.». Returns its first token. */
    private int approvalBefore(int noun) {
        int word = before(noun, "APPROVED&!затвердженн* AFTER_APPROVED|SINCE|UNTIL|.{3}");
        return word == noun ? NONE : before(word, "BEFORE_APPROVED|,|({4}");
    }

    /** «пункту 5 «Порядку проведення індексації», затвердженого …». */
    private boolean approvedBefore(int approval, int noun, BylawMention mention) {
        int open = before(approval, "( !({28} )");
        int end = open < approval && instruments.alias(open, mention) == approval ? open : approval;
        for (int i = end - 1;
                i > noun - TITLE_REACH && i >= takenUpTo && (i == end - 1 || !tokens.endsSentence(i));
                i--) {
            int first = instruments.firstWord(i);
            if (first != NONE) {
                instruments.title(first, i, end, mention);
                mention.take(points.before(first));
                mention.first = Math.max(takenUpTo, mention.first);
                return true;
            }
        }
        return false;
    }

    /** «…, яким затверджено Порядок роботи …», «…, якою, серед іншого, затверджено». Returns the token after what was read. */
    private int approvedAfter(int index, BylawMention mention) {
        int clause = after(instruments.alias(index, mention), ",? WHICH_WAS?");
        int verb = after(after(clause, ", !" + DETAILS + "{4} !END"), "WHICH_WAS?");
        int first = skip(verb + 1, Token.QUOTE);
        int noun = after(first, "OF_INSTRUMENT?");
        if (!at(verb, "APPROVES") || instruments.firstWord(noun) != first) {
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
            boolean isShortName = at(noun, "!$ @ ^")
                    && told.date() == null
                    && !is(told.next(), Token.ABOUT)
                    && mention.kind.equals("Постанова")
                    && requireNonNull(mention.number).length() <= "9999".length();
            return isShortName ? BylawMention.Strength.SURE : BylawMention.Strength.POINTER;
        }
        boolean isContested = mention.issuer.equals(IssuerRule.OTHER)
                && (follows(noun, "ATTACKED ~2") || at(told.next(), "ABOUT ABOUT_PERSON"));
        boolean isIndividual = isContested
                || (mention.number != null && isOfStaff(mention.number))
                || at(told.next(), "OF_ONE_PERSON || о /")
                || (told.title() != null && isAboutPerson(new Rule(Tokens.of(told.title()))));
        return isIndividual && !approves ? BylawMention.Strength.FOREIGN : BylawMention.Strength.SURE;
    }

    private static boolean isOfStaff(String number) {
        return !Letters.isDigit(number.charAt(number.length() - 1))
                && OF_STAFF.matcher(number).matches();
    }

    /** «Про призначення суддів», «Про задоволення скарги». */
    private static boolean isAboutPerson(Rule title) {
        int subject = title.after(0, "!END{2}");
        return title.has("особа|FIRM&^^ || персональних спеціальн*", subject, title.tokens.count)
                || (title.at(1, "ABOUT_PERSON")
                        && (subject == title.tokens.count
                                || title.has("PERSONAL_MATTER", subject, title.tokens.count)));
    }
}
