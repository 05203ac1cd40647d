package edrsr.graph.register.sample;

import java.util.EnumSet;
import java.util.Set;

/** What is planted in a synthetic register. Leaving one out makes a control. */
public enum PlantedPattern {
    /** Each justice kind cites articles of its own. Without this, what a decision cites has nothing to do with the rest. */
    DOMAINS,
    /** A few articles are cited in every justice kind. */
    BRIDGES,
    /** The procedure codes change edition in 2012 and 2017, and are cited much more from then on. */
    EDITIONS,
    /** Decisions fall by over a third in 2022, and new articles appear. */
    SHOCK,
    /** Wrong dates, duplicates, missing metadata, damaged texts, and rare and misspelt laws. */
    DIRT,
    /** Appeals and cassations, dated precedents, departures from them, by-laws and the other sources of law. */
    PRECEDENTS,
    /** Many rare articles of laws that no catalog has, and with them many pairs. */
    TAIL,
    /** The articles that real courts cite most are the most cited. */
    HUBS,
    /** Many mentions name a part. From March 2022, КК 185 is mostly cited by its part 4. */
    PARTS,
    /** A text has the sections of a decision. ЦК 23 is mostly cited in a party's words. */
    ROLES,
    /** The courts have names, instances and regions. */
    COURTS,
    /** The same, and two regions each cite one article far more often than the others do. */
    REGIONS;

    /** Those of a register for which nothing more is asked. */
    public static Set<PlantedPattern> standard() {
        return EnumSet.of(DOMAINS, BRIDGES, EDITIONS, SHOCK);
    }
}
