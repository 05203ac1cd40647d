package edrsr.graph.citation.resolution;

import static java.util.stream.Collectors.joining;

import edrsr.graph.citation.Citation;
import edrsr.graph.citation.Damage;
import edrsr.graph.citation.Doubt;
import edrsr.graph.citation.Findings;
import edrsr.graph.citation.grammar.ActIndex;
import edrsr.graph.citation.grammar.ActRef;
import edrsr.graph.citation.grammar.ActTraits;
import edrsr.graph.citation.grammar.CaseNumber;
import edrsr.graph.citation.grammar.EditionHint;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleHistory;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.text.Tokens;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the mentions of one text into citations. */
final class Resolver {
    /** In mentions of acts, how far back a pointer outside a citation of articles may point. */
    private static final int POINTER_REACH = 8;

    private final Tokens tokens;
    private final List<Mention> mentions;
    private final ActIndex acts;
    private final @Nullable LocalDate date;
    private final LawResolver laws;
    private final FlattenedNumbers flattened;

    private final List<Citation> citations = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<Antecedents.Place> places = new ArrayList<>();
    private @Nullable Map<ArticleNumber, Optional<Editions>> actsByArticle;
    private List<String> ownCases = List.of();

    Resolver(Tokens tokens, List<Mention> mentions, ActIndex acts, @Nullable LocalDate date) {
        this.tokens = tokens;
        this.mentions = mentions;
        this.acts = acts;
        this.date = date;
        this.flattened = new FlattenedNumbers(ArticleHistory.of(acts.catalog), date);
        this.laws = new LawResolver(acts, mentions, date);
    }

    Findings resolve(@Nullable String givenCase, Set<Damage> damage) {
        int article = 0;
        for (Mention mention : mentions) {
            if (mention instanceof Mention.OfAct named && named.standing() != Mention.Standing.OF_EDITION) {
                place(named, article);
            }
            article = mention instanceof Mention.Articles list
                    ? list.items().get(list.items().size() - 1).chain().get(0).base()
                    : 0;
        }
        Antecedents context = new Antecedents(
                tokens, places, Editions.choose(acts.catalog.editions("Конвенція"), EditionHint.NONE, date));
        ownCases = ownCases(givenCase);
        @Nullable Editions[] actsOfLists = new Editions[mentions.size()];
        for (int i = 0, nextPlace = 0; i < mentions.size(); i++) {
            if (mentions.get(i) instanceof Mention.Articles list) {
                while (nextPlace < places.size() && places.get(nextPlace).first() < list.first()) {
                    nextPlace++;
                }
                actsOfLists[i] = actOf(list, context, nextPlace);
            }
        }
        for (int i = 0; i < mentions.size(); i++) {
            Mention mention = mentions.get(i);
            int start = tokens.givenStart(mention.first());
            int end = tokens.givenEnd(mention.next());
            if (mention instanceof Mention.Articles list) {
                articles(list, actsOfLists[i], start, end, damage);
            } else if (mention instanceof Mention.SameArticle same) {
                int meant = new SameArticles(tokens, mentions).listOf(i);
                if (meant >= 0 && mentions.get(meant) instanceof Mention.Articles list) {
                    sameArticle(same, list, actsOfLists[meant], damage);
                }
            } else if (mention instanceof Mention.OfAct named
                    && named.act() instanceof ActRef.Law law
                    && law.number() != null) {
                citations.add(new Citation.OfLaw(laws.byNumber(law, law.number()), start, end));
            } else if (mention instanceof Mention.OfCase cited && !isAmong(cited.number(), ownCases)) {
                citations.add(new Citation.OfCase(cited.number(), start, end));
            } else if (mention instanceof Mention.OfRuling ruling) {
                citations.add(new Citation.OfRuling(ruling.forum(), start, end));
            }
        }
        if (flattened.settle(citations)) {
            damage.add(Damage.FLATTENED_SUPERSCRIPTS);
        }
        return new Findings(
                Collections.unmodifiableList(citations),
                Collections.unmodifiableList(doubts),
                Collections.unmodifiableSet(damage),
                ownCases.isEmpty() ? null : ownCases.get(0));
    }

    /** After {@link #resolve}, the act that a reference at a token means. A pointer means the last act of its kind. */
    @Nullable
    Act actOf(ActRef ref, int place) {
        if (!(ref instanceof ActRef.Pointer pointer)) {
            Editions act = named(ref);
            return act == null ? null : act.chosen();
        }
        int next = -1
                - Collections.binarySearch(
                        places,
                        new Antecedents.Place(null, Act.Kind.LAW, 0, false, place, place),
                        (known, sought) -> known.first() < sought.first() ? -1 : 1);
        for (int i = next - 1; i >= Math.max(0, next - POINTER_REACH); i--) {
            if (pointer.mayMean(places.get(i).kind())
                    && !(pointer == ActRef.Pointer.LAW && places.get(i).isAmending())) {
                Editions act = places.get(i).act();
                return act == null ? null : act.chosen();
            }
        }
        return null;
    }

    /** After {@link #resolve}, whether a case is the decision's own. */
    boolean isOwn(Mention.OfCase cited) {
        return isAmong(cited.number(), ownCases);
    }

    private void place(Mention.OfAct named, int article) {
        Editions act = named(named.act());
        if (act != null) {
            places.add(new Antecedents.Place(
                    act,
                    act.chosen().kind(),
                    article,
                    named.standing() == Mention.Standing.AMENDING,
                    named.first(),
                    named.next()));
        } else if (named.act() instanceof ActRef.Pointer pointer && pointer.unknownKind() != null) {
            // It is the antecedent of what points back, which must then be declined too.
            places.add(new Antecedents.Place(null, pointer.unknownKind(), article, false, named.first(), named.next()));
        }
    }

    private @Nullable Editions named(ActRef ref) {
        if (ref instanceof ActRef.Named named) {
            return Editions.choose(named.editions(), named.hint(), date);
        }
        if (ref instanceof ActRef.Alias alias) {
            return named(alias.meaning());
        }
        return ref instanceof ActRef.Law law ? laws.of(law) : null;
    }

    private @Nullable Editions actOf(Mention.Articles list, Antecedents context, int nextPlace) {
        if (!(list.act() instanceof ActRef.Pointer pointer)) {
            return named(list.act());
        }
        Editions act = context.resolve(pointer, list, nextPlace);
        if (act != null) {
            return pointer == ActRef.Pointer.THIS_CODE ? orProcedure(act, list) : act;
        }
        Editions elsewhere = citedElsewhere(list);
        return elsewhere != null && pointer.mayMean(elsewhere.chosen().kind()) ? elsewhere : null;
    }

    /** The rules of criminal procedure name the Criminal Code for an offence, and go on with their own «цього Кодексу». */
    private Editions orProcedure(Editions code, Mention.Articles list) {
        String procedure = ActTraits.of(code.chosen()).procedure();
        Editions elsewhere = procedure == null ? null : citedElsewhere(list);
        return elsewhere != null && elsewhere.chosen().name().equals(procedure) ? elsewhere : code;
    }

    /** The one act with which the text cites every one of these numbers in full, if there is such an act. */
    private @Nullable Editions citedElsewhere(Mention.Articles list) {
        if (actsByArticle == null) {
            actsByArticle = new HashMap<>();
            for (Mention mention : mentions) {
                Editions act = mention instanceof Mention.Articles other ? named(other.act()) : null;
                for (Mention.Item item : act == null ? List.<Mention.Item>of() : ((Mention.Articles) mention).items()) {
                    actsByArticle.merge(
                            keyOf(item),
                            Optional.ofNullable(act),
                            (a, b) -> a.filter(known -> b.isPresent()
                                    && known.chosen().equals(b.get().chosen())));
                }
            }
        }
        Editions found = null;
        for (Mention.Item item : list.items()) {
            Editions act =
                    actsByArticle.getOrDefault(keyOf(item), Optional.empty()).orElse(null);
            if (act == null || (found != null && !found.chosen().equals(act.chosen()))) {
                return null;
            }
            found = act;
        }
        return found;
    }

    private static ArticleNumber keyOf(Mention.Item item) {
        List<ArticleNumber> chain = item.chain();
        return chain.size() == 1
                ? chain.get(0)
                : new ArticleNumber(chain.get(0).base(), chain.get(1).base());
    }

    /** Only a list of one article has a «this». */
    private void sameArticle(
            Mention.SameArticle same, Mention.Articles list, @Nullable Editions act, Set<Damage> damage) {
        Mention.Item item = list.items().get(0);
        if (act != null && list.items().size() == 1) {
            ArticleReader.Reading reading = ArticleReader.read(item, act);
            if (reading.articles().size() == 1 && reading.doubt() == null) {
                Mention.Item inside = new Mention.Item(item.chain(), item.joint(), same.inside());
                articles(
                        new Mention.Articles(List.of(inside), list.act(), same.first(), same.next()),
                        act,
                        tokens.givenStart(same.first()),
                        tokens.givenEnd(same.next()),
                        damage);
            }
        }
    }

    private void articles(Mention.Articles list, @Nullable Editions act, int start, int end, Set<Damage> damage) {
        if (act == null) {
            if (list.act() != ActRef.Pointer.NOT_LEGISLATION) {
                String numbers =
                        list.items().stream().map(Mention.Item::written).collect(joining(", "));
                doubts.add(new Doubt(Doubt.Reason.ACT_UNCLEAR, null, numbers, start, end));
            }
            return;
        }
        for (Mention.Item item : list.items()) {
            ArticleReader.Reading reading = ArticleReader.read(item, act);
            String point = item.inside().point() == null
                            && item.joint() == Mention.Joint.DOT
                            && reading.articles().equals(item.chain().subList(0, 1))
                    ? item.written().replace('-', '.')
                    : item.inside().point();
            for (ArticleNumber article : reading.articles()) {
                Citation.OfArticle cited = new Citation.OfArticle(
                        reading.act(), article, item.inside().part(), point, act.isAssumed(), start, end);
                flattened.add(new FlattenedNumbers.Placed(citations.size(), cited, spelling(item, reading)));
                citations.add(cited);
            }
            if (reading.doubt() != null) {
                doubts.add(new Doubt(reading.doubt(), reading.act(), item.written(), start, end));
            }
            if (reading.wasFlattened()) {
                damage.add(Damage.FLATTENED_SUPERSCRIPTS);
            }
        }
    }

    /**
     * The metadata's numbers and the heading's. Beside metadata the heading adds only numbers of the old kind, which are
     * what each instance called the same case.
     */
    private List<String> ownCases(@Nullable String givenCase) {
        List<String> own = givenCase == null ? new ArrayList<>() : CaseNumber.inMetadata(givenCase);
        boolean given = !own.isEmpty();
        for (Mention mention : mentions) {
            if (mention instanceof Mention.OfRuling) {
                break;
            }
            if (mention instanceof Mention.OfCase cited
                    && cited.inHeading()
                    && !(given && CaseNumber.isUnified(cited.number()))) {
                // The first is the decision's own number, and a unified one goes before an old one.
                boolean leads =
                        !own.isEmpty() && CaseNumber.isUnified(cited.number()) && !CaseNumber.isUnified(own.get(0));
                own.add(leads ? 0 : own.size(), cited.number());
            }
        }
        return own;
    }

    private static FlattenedNumbers.Spelling spelling(Mention.Item item, ArticleReader.Reading reading) {
        if (reading.wasFlattened()) {
            return FlattenedNumbers.Spelling.FLATTENED;
        }
        if (item.chain().size() > 1) {
            return FlattenedNumbers.Spelling.OTHER;
        }
        return item.chain().get(0).inserted() > 0 ? FlattenedNumbers.Spelling.RAISED : FlattenedNumbers.Spelling.PLAIN;
    }

    private static boolean isAmong(String number, List<String> cases) {
        for (String other : cases) {
            if (CaseNumber.same(number, other)) {
                return true;
            }
        }
        return false;
    }
}
