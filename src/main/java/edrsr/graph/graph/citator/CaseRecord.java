package edrsr.graph.graph.citator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.authority.Authority;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.citation.grammar.Court;
import edrsr.graph.extract.CitedCodec;
import edrsr.graph.extract.CitedRuling;
import edrsr.graph.extract.Outcome;
import edrsr.graph.graph.count.Decision;
import edrsr.graph.register.Metadata;
import edrsr.graph.schema.TargetType;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What one decision has to do with one case. All that is known of a case follows from its records, so a case that gains or loses one
 * is joined again. The bytes of a record are the same when it is added and when it is taken away.
 */
final class CaseRecord implements Comparable<CaseRecord> {
    private enum Kind {
        DECIDES,
        CITES_CASE,
        CITES_RULING
    }

    private static final Kind[] KINDS = Kind.values();

    /** Takes each record of a decision, with the number of its case. */
    interface Taker {
        void accept(String number, Bytes record) throws IOException;
    }

    final byte[] bytes;
    private final long docId;

    CaseRecord(byte[] bytes) {
        this.bytes = bytes;
        this.docId = new Bytes.Cursor(bytes).varint();
    }

    /** The records are written one after another into the same buffer. */
    static void write(Decision decision, int instance, Bytes out, Taker taker) throws IOException {
        Outcome.Row row = decision.row();
        Metadata metadata = decision.metadata();
        if (metadata.causeNumber() != null) {
            CitedCodec.write(metadata.date(), begin(row, Kind.DECIDES, out).string(metadata.causeNumber()))
                    .optional(metadata.form())
                    .optional(metadata.courtCode());
            CitedCodec.write(row.cited().reviewed(), out);
            taker.accept(metadata.causeNumber(), out);
        }
        for (int i = 0; i < row.targets().length; i++) {
            String number = row.targets()[i].label();
            if (row.targets()[i].type().family() == TargetType.Family.CASE) {
                taker.accept(
                        number,
                        begin(row, Kind.CITES_CASE, out)
                                .string(number)
                                .varint(row.mentions()[i])
                                .varint(decision.day()));
            }
        }
        for (int i = 0; i < decision.rulings().size(); i++) {
            CitedRuling ruling = decision.rulings().get(i);
            // A lower court that writes «відступає» is quoting.
            boolean quotes =
                    ruling.treatment() == Authority.Treatment.DEPARTED && instance != 0 && instance != Court.CASSATION;
            CitedCodec.write(
                    quotes ? ruling.treated(Authority.Treatment.REPORTED_DEPARTED) : ruling,
                    begin(row, Kind.CITES_RULING, out).varint(i).varint(decision.day()));
            // Only a decision that relies on a ruling needs its articles.
            int count = ruling.treatment() == Authority.Treatment.RELIED
                    ? decision.articles().ids().length
                    : 0;
            out.varint(count);
            for (int k = 0; k < count; k++) {
                out.varint(decision.articles().ids()[k]);
            }
            taker.accept(requireNonNull(ruling.caseNumber()), out);
        }
    }

    void addTo(CaseGroup group, CourtList courts) {
        Bytes.Cursor in = new Bytes.Cursor(bytes);
        in.varint();
        switch (KINDS[in.count()]) {
            case DECIDES -> {
                String number = requireNonNull(in.string());
                LocalDate date = CitedCodec.day(in);
                int form = requireNonNullElse(in.optional(), 0);
                Integer court = in.optional();
                group.add(new Decided(
                        docId,
                        number,
                        date,
                        form,
                        courts.instanceOf(court),
                        courts.nameOf(court),
                        CitedCodec.reviewed(in)));
            }
            case CITES_CASE ->
                group.add(new CaseGroup.Mention(docId, requireNonNull(in.string()), in.count(), in.count()));
            case CITES_RULING -> {
                // Its place in the text only orders the records.
                in.count();
                int day = in.count();
                CitedRuling cited = CitedCodec.ruling(in);
                long[] articles = new long[in.count()];
                Arrays.setAll(articles, i -> in.varint());
                group.add(new RulingNode.Citing(docId, day, cited, articles));
            }
        }
    }

    /** The highest id first, so that the order of the source plays no part. */
    @Override
    public int compareTo(CaseRecord other) {
        return docId != other.docId ? Long.compare(other.docId, docId) : Arrays.compare(bytes, other.bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CaseRecord record && Arrays.equals(bytes, record.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    private static Bytes begin(Outcome.Row row, Kind kind, Bytes out) {
        return out.clear().varint(row.docId()).varint(kind.ordinal());
    }
}
