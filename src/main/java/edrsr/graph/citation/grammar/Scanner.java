package edrsr.graph.citation.grammar;

import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Goes from anchor to anchor of one text and applies the rule for each. A rule looks a bounded number of tokens past
 * what it takes, and anchors inside what was taken are passed over, so time is linear.
 */
public final class Scanner extends Rule {
    private final Mentions mentions = new Mentions();
    private final ArticleCitationRule articles;
    private final ActMentionRule acts;
    private final ActRule act;
    private final CaseRule cases;
    private final RulingRule rulings;
    private boolean sawOverloadNotice;

    public Scanner(Tokens tokens, ActIndex index) {
        super(tokens);
        LawRule laws = new LawRule(tokens, index);
        AliasRule aliases = new AliasRule(tokens, index);
        this.act = new ActRule(tokens, index, laws, aliases);
        this.acts = new ActMentionRule(tokens, act, laws, aliases, mentions);
        this.articles = new ArticleCitationRule(tokens, act, laws, acts, mentions);
        this.cases = new CaseRule(tokens);
        this.rulings = new RulingRule(tokens);
    }

    public List<Mention> scan() {
        for (int anchor : tokens.anchors("CITATION_ANCHOR")) {
            if (anchor >= mentions.takenUpTo()) {
                read(anchor);
            }
        }
        return new UnanchoredActs(tokens, act).among(mentions.all());
    }

    /** After the scan, the reference to an act that begins at a token. */
    public @Nullable Parsed<ActRef> actAt(int index) {
        return act.at(index);
    }

    /** Whether the text says «Сервер перевантажений». */
    public boolean sawOverloadNotice() {
        return sawOverloadNotice;
    }

    private void read(int anchor) {
        switch (tokens.kind(anchor)) {
            case ARTICLE -> articles.atAnchor(anchor);
            case LAW, LAW_SHORT, CODE, CONVENTION -> acts.atAnchor(anchor);
            case SLASH, DASH -> mentions.add(cases.around(anchor));
            case NUMBER -> mentions.add(cases.dotted(anchor));
            case CONSTITUTIONAL -> cases.noteConstitutionalCourt(anchor);
            default -> {
                if (at(anchor, "SUPREME_NAME")) {
                    mentions.add(rulings.atAnchor(anchor));
                } else if (at(anchor, "CONSTITUTION")) {
                    acts.constitutionAt(anchor);
                } else {
                    sawOverloadNotice |= follows(anchor, "сервер*");
                }
            }
        }
    }
}
