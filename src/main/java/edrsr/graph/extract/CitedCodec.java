package edrsr.graph.extract;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.Disposition;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.schema.SourceType;
import it.unimi.dsi.fastutil.objects.Reference2IntLinkedOpenHashMap;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a {@link CitedSources} as {@link Bytes} writes them. Any enum is its optional ordinal, and a day is optional and
 * counted from 0001-01-01.
 *
 * <pre>
 * ruling    case, day, forum, form, optional register id, treatment, optional start of evidence (and then its end), day of a reported departure, mentions
 * reviewed  day, form, optional instance, court, outcome
 * act       key, name, number
 * source    type, issuer, number, day, title, other, 0 or else 1 and its act, point
 * </pre>
 */
public final class CitedCodec {
    private static final long FIRST_DAY = LocalDate.of(1, 1, 1).toEpochDay();
    private static final Authority.Forum[] FORUMS = Authority.Forum.values();
    private static final Authority.Form[] FORMS = Authority.Form.values();
    private static final Authority.Treatment[] TREATMENTS = Authority.Treatment.values();
    private static final Disposition.Result[] RESULTS = Disposition.Result.values();
    private static final SourceType[] TYPES = SourceType.values();

    private CitedCodec() {}

    public static Bytes write(@Nullable LocalDate date, Bytes out) {
        return out.optional(date == null ? null : date.toEpochDay() - FIRST_DAY);
    }

    public static @Nullable LocalDate day(Bytes.Cursor in) {
        Integer day = in.optional();
        return day == null ? null : LocalDate.ofEpochDay(FIRST_DAY + day);
    }

    public static void write(CitedRuling ruling, Bytes out) {
        Authority.Span evidence = ruling.evidence();
        write(ruling.date(), out.string(ruling.caseNumber()))
                .optional(ordinal(ruling.forum()))
                .optional(ordinal(ruling.form()))
                .optional(ruling.registerId())
                .optional(ordinal(ruling.treatment()))
                .optional(evidence == null ? null : evidence.start());
        write(ruling.departedOn(), evidence == null ? out : out.varint(evidence.end()))
                .varint(ruling.mentions());
    }

    public static CitedRuling ruling(Bytes.Cursor in) {
        String number = in.string();
        LocalDate date = day(in);
        Authority.Forum forum = constant(FORUMS, in);
        Authority.Form form = constant(FORMS, in);
        long id = in.varint();
        Authority.Treatment treatment = requireNonNull(constant(TREATMENTS, in));
        Integer start = in.optional();
        return new CitedRuling(
                number,
                date,
                forum,
                form,
                id == 0 ? null : id - 1,
                treatment,
                start == null ? null : new Authority.Span(start, in.count()),
                day(in),
                in.count());
    }

    public static void write(List<Disposition.Reviewed> all, Bytes out) {
        out.varint(all.size());
        for (Disposition.Reviewed one : all) {
            write(one.date(), out)
                    .optional(ordinal(one.form()))
                    .optional(one.instance())
                    .string(one.court())
                    .optional(ordinal(one.outcome()));
        }
    }

    public static List<Disposition.Reviewed> reviewed(Bytes.Cursor in) {
        int count = in.count();
        List<Disposition.Reviewed> all = count == 0 ? List.of() : new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            all.add(new Disposition.Reviewed(
                    day(in),
                    requireNonNull(constant(FORMS, in)),
                    in.optional(),
                    in.string(),
                    requireNonNull(constant(RESULTS, in))));
        }
        return all;
    }

    public static Bytes write(Target.ActName act, Bytes out) {
        return out.string(act.key()).string(act.name()).string(act.number());
    }

    public static Target.ActName act(Bytes.Cursor in) {
        return new Target.ActName(requireNonNull(in.string()), requireNonNull(in.string()), in.string());
    }

    public static Bytes write(SourceName name, Bytes out) {
        write(
                        name.date(),
                        out.optional(ordinal(name.type())).string(name.issuer()).string(name.number()))
                .string(name.title())
                .string(name.other())
                .varint(name.act() == null ? 0 : 1);
        return (name.act() == null ? out : write(name.act(), out)).string(name.point());
    }

    public static SourceName source(Bytes.Cursor in) {
        SourceType type = requireNonNull(constant(TYPES, in));
        String issuer = in.string();
        String number = in.string();
        LocalDate date = day(in);
        String title = in.string();
        String other = in.string();
        return new SourceName(type, issuer, number, date, title, other, in.count() == 0 ? null : act(in), in.string());
    }

    /** A row's: 0 for nothing, or else 1; its sources, each as an index and mentions; its rulings; outcome; reviewed. */
    static void write(CitedSources cited, ToIntFunction<SourceName> indexes, Bytes out) {
        boolean isEmpty = cited.sources().isEmpty() && cited.rulings().isEmpty() && cited.outcome() == null;
        out.varint(isEmpty ? 0 : 1);
        if (!isEmpty) {
            out.varint(cited.sources().size());
            cited.sources()
                    .forEach((name, mentions) ->
                            out.varint(indexes.applyAsInt(name)).varint(mentions));
            out.varint(cited.rulings().size());
            cited.rulings().forEach(ruling -> write(ruling, out));
            write(cited.reviewed(), out.optional(ordinal(cited.outcome())));
        }
    }

    static CitedSources cited(Bytes.Cursor in, List<SourceName> names) {
        if (in.count() == 0) {
            return CitedSources.NOTHING;
        }
        Map<SourceName, Integer> sources = new Reference2IntLinkedOpenHashMap<>(0);
        for (int left = in.count(); left > 0; left--) {
            sources.put(names.get(in.count()), in.count());
        }
        List<CitedRuling> rulings = new ArrayList<>(0);
        for (int left = in.count(); left > 0; left--) {
            rulings.add(ruling(in));
        }
        return new CitedSources(sources, rulings, constant(RESULTS, in), reviewed(in));
    }

    private static @Nullable Integer ordinal(@Nullable Enum<?> constant) {
        return constant == null ? null : constant.ordinal();
    }

    private static <E> @Nullable E constant(E[] all, Bytes.Cursor in) {
        Integer ordinal = in.optional();
        return ordinal == null ? null : all[ordinal];
    }
}
