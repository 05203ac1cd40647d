package edrsr.graph.authority.source;

import edrsr.graph.authority.Authority;
import edrsr.graph.citation.resolution.ScannedText;
import edrsr.graph.text.Anchors;
import edrsr.graph.text.Letters;
import edrsr.graph.text.token.Tokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Goes from anchor to anchor of one text, and applies the rules for the sources that are no court's ruling in a case. */
public final class OtherSources {
    private static final Set<Anchors.Kind> OF_INSTRUMENTS = EnumSet.range(Anchors.Kind.PROCEDURE, Anchors.Kind.TRAFFIC);

    private final ScannedText scan;
    private final Tokens tokens;
    private final List<BylawMention> bylaws = new ArrayList<>();
    private final InstrumentRule instruments;
    private final BylawActRule acts;
    private final TransitionalRule transitional;
    private final PlenumRule plenum;
    private final ConstitutionalRule constitutional;
    private final EchrRule echr;

    private int actsUpTo;
    private int transitionalUpTo;
    private int plenumUpTo;
    private int lastResolution;

    private OtherSources(ScannedText scan, Tokens tokens, List<Authority> sources) {
        this.scan = scan;
        this.tokens = tokens;
        instruments = new InstrumentRule(tokens, bylaws);
        acts = new BylawActRule(tokens, instruments, bylaws);
        transitional = new TransitionalRule(tokens, scan, sources);
        plenum = new PlenumRule(tokens);
        constitutional = new ConstitutionalRule(
                tokens,
                scan.anchors.has(Anchors.Kind.CONSTITUTION) || scan.anchors.has(Anchors.Kind.CONSTITUTIONAL_SHORT));
        echr = new EchrRule(tokens);
    }

    public static void find(ScannedText scan, Tokens tokens, List<Authority> sources) {
        OtherSources all = new OtherSources(scan, tokens, sources);
        all.readActs();
        all.readInstruments();
        if (!all.bylaws.isEmpty()) {
            all.bylaws.sort(Comparator.comparingInt(mention -> mention.start));
            BylawJoining.addTo(sources, all.bylaws, scan.text);
        }
        all.plenum.addTo(sources);
        all.constitutional.addTo(sources);
        all.echr.addTo(sources);
    }

    private void readActs() {
        Anchors anchors = scan.anchors;
        for (int i = 0; i < anchors.count(); i++) {
            int start = anchors.start(i);
            switch (anchors.kind(i)) {
                case RESOLUTION -> readResolution(start);
                case RESOLUTION_SHORT, ORDER, DECREE, CABINET_DECREE, DIRECTIVE -> readAct(start);
                case APPROVED -> actsUpTo = isWordAt(start, actsUpTo) ? acts.atApproval(actsUpTo) : actsUpTo;
                case FINAL, TRANSITIONAL ->
                    transitionalUpTo =
                            Math.max(transitionalUpTo, isWordAt(start, transitionalUpTo) ? transitional.atName() : 0);
                case DIVISION, SUBDIVISION ->
                    transitionalUpTo = Math.max(
                            transitionalUpTo, isWordAt(start, transitionalUpTo) ? transitional.atSection() : 0);
                case PLENUM -> readPlenum(start);
                case SUPREME_SHORT -> {
                    if (scan.text.folded(start - 1) == 'п') {
                        readPlenum(scan.text.folded(start - 2) == 'п' ? start - 2 : start - 1);
                    }
                }
                case DASHED_NUMBER -> {
                    if (ConstitutionalRule.mayFollow(scan.text, start)) {
                        tokens.moveTo(start);
                        constitutional.atDash();
                    }
                }
                case CONSTITUTION, CONSTITUTIONAL_SHORT -> {
                    if (isWordAt(start, 0)) {
                        constitutional.atCourt();
                    }
                }
                case AGAINST, VERSUS -> {
                    tokens.moveTo(start);
                    echr.atAnchor();
                }
                default -> {
                    // Another rule's anchor.
                }
            }
        }
    }

    /** «цієї постанови» is the Plenum's if no other resolution was named since. */
    private void readResolution(int start) {
        if (lastResolution < plenumUpTo && isWordAt(start, plenumUpTo)) {
            plenumUpTo = Math.max(plenumUpTo, plenum.atPointer());
        }
        lastResolution = start;
        readAct(start);
    }

    private void readAct(int start) {
        actsUpTo = isWordAt(start, Math.max(actsUpTo, plenumUpTo)) ? acts.atNoun(actsUpTo) : actsUpTo;
    }

    private void readPlenum(int start) {
        plenumUpTo = Math.max(plenumUpTo, isWordAt(start, plenumUpTo) ? plenum.atAnchor() : 0);
    }

    /** The instruments that no act was read with. */
    private void readInstruments() {
        Anchors anchors = scan.anchors;
        int withActs = bylaws.size();
        int takenUpTo = 0;
        for (int i = 0, act = 0; i < anchors.count(); i++) {
            Anchors.Kind kind = anchors.kind(i);
            if (!OF_INSTRUMENTS.contains(kind)) {
                continue;
            }
            int start = anchors.start(i);
            while (act < withActs && bylaws.get(act).end <= start) {
                act++;
            }
            if ((act == withActs || start < bylaws.get(act).start) && isWordAt(start, takenUpTo)) {
                takenUpTo = Math.max(
                        takenUpTo,
                        kind == Anchors.Kind.TRAFFIC
                                ? instruments.atTraffic()
                                : kind == Anchors.Kind.RULES_SHORT
                                        ? instruments.atAbbreviation()
                                        : instruments.atNoun());
            }
        }
    }

    /** Whether a word that is not yet taken begins at a place. If so, it is token 0. */
    private boolean isWordAt(int start, int takenUpTo) {
        if (start < takenUpTo || Letters.isLetter(scan.text.folded(start - 1))) {
            return false;
        }
        tokens.moveTo(start);
        return true;
    }
}
