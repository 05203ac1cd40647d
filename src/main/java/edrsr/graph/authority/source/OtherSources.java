package edrsr.graph.authority.source;

import edrsr.graph.authority.Authority;
import edrsr.graph.citation.resolution.ScannedText;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Goes from anchor to anchor of one text, and applies the rules for the sources that are no court's ruling in a case. */
public final class OtherSources extends Rule {
    private final List<BylawMention> bylaws = new ArrayList<>();
    private final InstrumentRule instruments;
    private final BylawActRule acts;
    private final TransitionalRule transitional;
    private final PlenumRule plenum;
    private final ConstitutionalRule constitutional;
    private final EchrRule echr;

    private int lastResolution;

    private OtherSources(ScannedText scan, List<Authority> sources) {
        super(scan.tokens);
        instruments = new InstrumentRule(tokens, bylaws);
        acts = new BylawActRule(tokens, instruments, bylaws);
        transitional = new TransitionalRule(scan, sources);
        plenum = new PlenumRule(tokens);
        constitutional = new ConstitutionalRule(tokens);
        echr = new EchrRule(tokens);
    }

    public static void find(ScannedText scan, List<Authority> sources) {
        OtherSources all = new OtherSources(scan, sources);
        for (int anchor : scan.tokens.anchors("SOURCE_ANCHOR")) {
            all.read(anchor);
        }
        all.readInstruments();
        if (!all.bylaws.isEmpty()) {
            all.bylaws.sort(Comparator.comparingInt(mention -> mention.first));
            BylawJoining.addTo(sources, all.bylaws, scan.tokens);
        }
        all.plenum.addTo(sources);
        all.constitutional.addTo(sources);
        all.echr.addTo(sources);
    }

    private void read(int anchor) {
        switch (tokens.kind(anchor)) {
            case FINAL_PROVISIONS -> transitional.atName(anchor);
            case DIVISION -> transitional.atSection(anchor);
            case PLENUM, SUPREME_SHORT -> plenum.atAnchor(anchor);
            case CONSTITUTIONAL -> constitutional.atCourt(anchor);
            case DASH -> constitutional.atDash(anchor);
            default -> {
                if (at(anchor, "BYLAW_NOUN")) {
                    readAct(anchor);
                } else if (at(anchor, "APPROVED")) {
                    acts.atApproval(anchor);
                } else {
                    echr.atAnchor(anchor);
                }
            }
        }
    }

    /** «цієї постанови» is the Plenum's if no other resolution was named since. */
    private void readAct(int noun) {
        if (is(noun, Token.RULING)) {
            if (lastResolution < plenum.takenUpTo()) {
                plenum.atPointer(noun);
            }
            lastResolution = noun;
        }
        if (noun >= plenum.takenUpTo()) {
            acts.atNoun(noun);
        }
    }

    /** The instruments that no act was read with. */
    private void readInstruments() {
        int withActs = bylaws.size();
        int act = 0;
        for (int anchor : tokens.anchors("INSTRUMENT_ANCHOR")) {
            while (act < withActs && bylaws.get(act).next <= anchor) {
                act++;
            }
            if (act == withActs || anchor < bylaws.get(act).first) {
                instruments.atAnchor(anchor);
            }
        }
    }
}
