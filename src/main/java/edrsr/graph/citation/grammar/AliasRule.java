package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.Act;
import edrsr.graph.text.Names;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule for the short names that one text gives to acts, and the memory of them. */
final class AliasRule extends Rule {
    /** «далі», «в подальшому», «тут і далі». */
    private static final String HEREAFTER = "HEREAFTER || IN HEREAFTER || !END AND HEREAFTER";

    /** In tokens, the most that stands between an act and the definition of its short name. */
    private static final int LONGEST_REMARKS = 40;

    private final ActIndex acts;
    private final Names<ActRef> defined = new Names<>(false);
    private final int[] hereafters;

    AliasRule(Tokens tokens, ActIndex acts) {
        super(tokens);
        this.acts = acts;
        this.hereafters = tokens.anchors("HEREAFTER");
    }

    /** The longest short name that begins at a token. */
    Names.@Nullable Match<ActRef> at(int index) {
        return defined.longest(tokens, index);
    }

    /**
     * «(далі – Закон № 796-XII)», «(надалі по тексту – ЦК)». Returns the same index if no name is defined.
     *
     * @param amended the act that this one amends, which a name without a number then means
     */
    int define(int index, ActRef act, @Nullable ActRef amended) {
        int hereafter = isHereafterNear(index) ? after(afterRemarks(index), "/|(") : NONE;
        if (!at(hereafter, HEREAFTER) || act instanceof ActRef.Pointer) {
            return index;
        }
        int first = after(hereafter + 1, "HEREAFTER|IN|BY|IN_TEXT|ALSO|AND|-|:|,|«{9}");
        int end = after(first, "!)|;|,|AND|END{16}");
        ActRef meaning = amended == null || has("9", first, end) ? act : amended;
        ActRef named = meaning instanceof ActRef.Alias alias ? alias.meaning() : meaning;
        if (!(named instanceof ActRef.Pointer) && canName(first, end, named)) {
            defined.add(tokens, first, end, named);
        }
        return end;
    }

    private boolean isHereafterNear(int index) {
        int found = Arrays.binarySearch(hereafters, index);
        int next = found >= 0 ? found : -found - 1;
        return next < hereafters.length && hereafters[next] < index + 3 * LONGEST_REMARKS;
    }

    /**
     * What may stand between an act and its short name: «зі змінами», «від 7 грудня 1984 року № 8073-X», «(Відомості
     * Верховної Ради України, …, ст. 356)», «(зі змінами; далі – …)». Nothing in it is a citation.
     */
    private int afterRemarks(int index) {
        int i = index;
        while (i < index + LONGEST_REMARKS && !at(i, HEREAFTER) && !at(after(i, "(|/"), HEREAFTER)) {
            if (is(i, Token.OPEN)) {
                int end = after(i + 1, "!)|HEREAFTER|LAW|ARTICLE{40}");
                i = skip(after(end, "9 , @ ARTICLE !)|HEREAFTER|LAW|ARTICLE{16}"), Token.CLOSE);
            } else if (!at(i, "IN_REMARK || - @ WORD") || tokens.endsSentence(i++)) {
                break;
            }
        }
        return i;
    }

    /**
     * A definition may follow another act than its own, as in «Конвенції, ратифікованої Законом … (далі – Конвенція)», so
     * a short name must be of the act's kind. «ЦК УРСР» is read as it stands, and must not come to mean plain «ЦК».
     */
    private boolean canName(int first, int end, ActRef meaning) {
        Act act = meaning instanceof ActRef.Named named ? named.editions().get(0) : null;
        if (has("SOVIET", first, end)) {
            return false;
        }
        if (is(first, Token.CONVENTION)) {
            return act != null && act.name().startsWith("Конвенція");
        }
        Names.Match<List<Act>> known = acts.names.longest(tokens, first);
        Act.Kind kind = known != null ? known.value().get(0).kind() : is(first, Token.CODE) ? Act.Kind.CODE : null;
        return kind == null || kind == (act == null ? Act.Kind.LAW : act.kind());
    }
}
