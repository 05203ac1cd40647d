package edrsr.graph.citation.grammar;

import edrsr.graph.text.Anchors;
import edrsr.graph.text.Letters;
import edrsr.graph.text.Text;
import edrsr.graph.text.token.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Goes from anchor to anchor of one text and applies the rule for each. A rule looks a bounded number of tokens past
 * what it takes, and anchors inside what was taken are passed over, so time is linear.
 */
public final class Scanner {
    private static final long OVERLOADED = Tokens.of("перевантажений").stem(0);
    private static final long CONSTITUTION = Tokens.of("Конституція").stem(0);
    private static final long SERVER = Tokens.of("сервер").stem(0);

    /** «ППВСУ» and «ВПВС» begin up to this many letters before their «ВС». */
    private static final int LETTERS_BEFORE_COURT = 2;

    private final Text text;
    private final Tokens tokens;
    private final Mentions mentions = new Mentions();
    private final ArticleCitationRule articles;
    private final ActMentionRule acts;
    private final ActRule act;
    private final CaseRule cases;
    private final RulingRule rulings;
    private int lastWordAnchor = -1;
    private boolean sawOverloadNotice;

    public Scanner(Text text, ActIndex index) {
        this.text = text;
        this.tokens = new Tokens(text);
        LawRule laws = new LawRule(tokens, index);
        AliasRule aliases = new AliasRule(tokens, index);
        this.act = new ActRule(tokens, index, laws, aliases);
        this.acts = new ActMentionRule(tokens, act, laws, aliases, mentions);
        this.articles = new ArticleCitationRule(tokens, act, laws, acts, mentions);
        this.cases = new CaseRule(tokens);
        this.rulings = new RulingRule(tokens);
    }

    public List<Mention> scan(Anchors anchors) {
        for (int i = 0; i < anchors.count(); i++) {
            int start = anchors.start(i);
            if (start < mentions.takenUpTo()) {
                continue;
            }
            switch (anchors.kind(i)) {
                case ARTICLE_SHORT, ARTICLE, LAW, LAW_SHORT, CODE, CONVENTION, SUPREME, OVERLOAD -> word(start);
                case SUPREME_SHORT -> word(startOfAbbreviation(start));
                case SLASHED_NUMBER, DASHED_NUMBER -> mentions.add(cases.around(start));
                case DOTTED_NUMBER -> mentions.add(cases.dotted(start - 1));
                case CONSTITUTION, CONSTITUTIONAL_SHORT -> word(start);
                default -> {
                    // Signs of damage, and the words of the other sources of law.
                }
            }
        }
        return new UnanchoredActs(tokens, act).among(mentions.all());
    }

    /** After the scan, the reference to an act that begins at a place. Its {@code next} is the place where it ends. */
    public @Nullable Parsed<ActRef> actAt(int place) {
        tokens.moveTo(place);
        Parsed<ActRef> found = act.at(0);
        return found == null ? null : new Parsed<>(found.value(), tokens.end(found.next() - 1));
    }

    /** Whether the text says «Сервер перевантажений». */
    public boolean sawOverloadNotice() {
        return sawOverloadNotice;
    }

    private int startOfAbbreviation(int court) {
        int start = court;
        while (start > court - LETTERS_BEFORE_COURT && Letters.isLetter(text.folded(start - 1))) {
            start--;
        }
        return start;
    }

    private void word(int start) {
        if (start <= lastWordAnchor || start < mentions.takenUpTo() || Letters.isLetter(text.folded(start - 1))) {
            return;
        }
        lastWordAnchor = start;
        tokens.moveTo(start);
        switch (tokens.kind(0)) {
            case ARTICLE -> articles.atAnchor();
            case LAW, LAW_SHORT, CODE, CONVENTION -> acts.atAnchor();
            case SUPREME, SUPREME_SHORT -> mentions.add(rulings.atAnchor());
            case CONSTITUTIONAL -> cases.noteConstitutionalCourt();
            default -> {
                if (tokens.stem(0) == CONSTITUTION) {
                    acts.constitutionAtAnchor();
                }
                sawOverloadNotice |= tokens.stem(0) == OVERLOADED && tokens.stem(-1) == SERVER;
            }
        }
    }
}
