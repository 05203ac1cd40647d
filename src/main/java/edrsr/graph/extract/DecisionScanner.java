package edrsr.graph.extract;

import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.Authority;
import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.citation.Citation;
import edrsr.graph.citation.Damage;
import edrsr.graph.citation.Doubt;
import edrsr.graph.citation.Findings;
import edrsr.graph.legislation.Act;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Metadata;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** From a record to its outcome. Thread-safe. */
public final class DecisionScanner {
    /** Real decisions cite up to a few hundred articles. The pairs among them grow with the square. */
    public static final int MOST_ARTICLES = 2000;

    static final String OVERLOAD_REASON = "its text is the site's overload page";

    /** In characters. Few decisions are longer. */
    private static final int ALWAYS_FITS = 1 << 19;

    /** What a scan holds for each character, and for each sign or digit, which may be a token or begin a citation. */
    private static final long BYTES_A_CHARACTER = 8;

    private static final long BYTES_A_PLACE = 120;

    private final AuthorityFinder finder;

    DecisionScanner(AuthorityFinder finder) {
        this.finder = finder;
    }

    Outcome scan(long stamp, Entry entry) {
        if (entry instanceof Entry.Decision decision) {
            return scan(stamp, decision);
        } else if (entry instanceof Entry.Rejected rejected) {
            return new Outcome.Reject(rejected);
        }
        throw new IllegalArgumentException("neither a decision nor a reject: " + entry.place());
    }

    private Outcome scan(long stamp, Entry.Decision decision) {

        if (!fitsInHeap(decision.text())) {
            return new Outcome.Reject(Entry.Rejected.beyondHeap(decision.place(), decision.docId()));
        }
        Metadata given = decision.metadata();
        Authorities all = new DatedScan(decision, null).authorities(finder);
        Findings found = all.findings();
        if (found.damage().contains(Damage.OVERLOAD_PAGE)) {
            return reject(decision, OVERLOAD_REASON, true);
        }
        int expected = Math.min(found.citations().size(), MOST_ARTICLES);
        Object2IntLinkedOpenHashMap<Target> places = new Object2IntLinkedOpenHashMap<>(expected);
        IntArrayList mentions = new IntArrayList();
        Object2IntLinkedOpenHashMap<Use> uses = new Object2IntLinkedOpenHashMap<>(expected);
        int articles = 0;
        for (Citation citation : found.citations()) {
            int place = places.computeIfAbsent(Target.of(citation), absent -> mentions.size());
            if (place == mentions.size()) {
                mentions.add(0);
                articles += citation instanceof Citation.OfArticle ? 1 : 0;
            }
            mentions.elements()[place]++;
            Authority.Role role = all.roleOf(citation).orElse(null);
            if (citation instanceof Citation.OfArticle article
                    && (role != null || article.part() != null || article.point() != null)) {
                uses.addTo(new Use(place, article.part(), article.point(), role, 1), 1);
            }
            if (articles > MOST_ARTICLES) {
                return reject(decision, "it cites more than the limit of " + MOST_ARTICLES + " articles", false);
            }
        }
        int unclear = 0;
        List<Target.Impossible> impossible = new ArrayList<>(0);
        for (Doubt doubt : found.doubts()) {
            Act act = doubt.act();
            if (act == null) {
                unclear++;
            } else {
                impossible.add(new Target.Impossible(Target.ActName.of(act), doubt.numbers()));
            }
        }
        int flags = decision.text().startsWith(Entry.SYNTHETIC_MARK) ? Outcome.Row.SYNTHETIC : 0;
        for (Damage damage : found.damage()) {
            flags |= 1 << damage.ordinal();
        }
        Metadata metadata = new Metadata(
                given.date(),
                given.filedYear(),
                given.justiceKind(),
                given.form(),
                given.categoryCode(),
                given.courtCode(),
                found.ownCase());
        return new Outcome.Row(
                stamp,
                Digest.stampOfChars(decision.text()),
                givenOf(decision),
                decision.docId(),
                metadata,
                flags,
                unclear,
                impossible,
                places.keySet().toArray(new Target[0]),
                mentions.toIntArray(),
                counted(uses),
                CitedSources.of(all, decision.text(), given.form()));
    }

    private static List<Use> counted(Object2IntLinkedOpenHashMap<Use> uses) {
        List<Use> counted = new ArrayList<>(uses.size());
        uses.object2IntEntrySet().fastForEach(use -> counted.add(use.getKey().times(use.getIntValue())));
        return counted;
    }

    /** As its row would have it. */
    static long contentOf(Entry.Decision decision) {
        return Digest.combine(Digest.stampOfChars(decision.text()), givenOf(decision));
    }

    private static int givenOf(Entry.Decision decision) {
        Bytes given = Shard.write(decision.metadata(), new Bytes().varint(decision.docId()));
        return (int) Digest.stamp(given.array(), 0, given.length()) >>> 1;
    }

    /** Judged before the scan: when memory does run out, it may be another thread that is told. */
    private static boolean fitsInHeap(String text) {
        if (text.length() < ALWAYS_FITS) {
            return true;
        }
        long places =
                text.chars().filter(c -> c > ' ' && !Character.isLetter(c)).count();
        return BYTES_A_CHARACTER * text.length() + BYTES_A_PLACE * places
                < Runtime.getRuntime().maxMemory() / 2;
    }

    private static Outcome reject(Entry.Decision decision, String reason, boolean needsText) {
        return new Outcome.Reject(new Entry.Rejected(decision.place(), decision.docId(), reason, needsText));
    }
}
