package edrsr.graph.legislation;

import java.time.LocalDate;

/**
 * What the Rada's open data says of one by-law. Not part of the library's API.
 *
 * @param issuer {@code КМУ}, {@code Президент} or {@code other}
 */
public record BylawCard(
        String radaId, String issuer, String number, LocalDate date, String title, RadaCards.Status status) {}
