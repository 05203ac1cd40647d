package edrsr.graph.register.sample;

import java.time.LocalDate;
import java.util.List;

/**
 * A generated decision, with what its text is meant to cite.
 *
 * @param cases other cases, each cited through a ruling of the Supreme Court
 */
public record SyntheticDecision(
        long docId,
        LocalDate date,
        int justiceKind,
        int form,
        int categoryCode,
        int courtCode,
        String causeNumber,
        List<SampleArticle> articles,
        List<String> cases,
        String text) {}
