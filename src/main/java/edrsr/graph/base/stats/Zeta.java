package edrsr.graph.base.stats;

/** The Hurwitz zeta function, which the maths libraries for Java lack. */
final class Zeta {
    /** B₂ₖ / (2k)! */
    private static final double[] BERNOULLI = {1.0 / 12, -1.0 / 720, 1.0 / 30_240, -1.0 / 1_209_600, 1.0 / 47_900_160};

    private Zeta() {}

    /** The sum of (q + k)⁻ˢ over k from 0, for s above 1, by the Euler–Maclaurin formula. */
    static double hurwitz(double s, double q) {
        double sum = 0;
        double x = q;
        for (; x < 12 + s; x++) {
            sum += Math.pow(x, -s);
        }
        double series = x / (s - 1) + 0.5;
        double term = s / x;
        for (int k = 0; k < BERNOULLI.length; k++) {
            series += BERNOULLI[k] * term;
            term *= (s + 2 * k + 1) * (s + 2 * k + 2) / (x * x);
        }
        return sum + series * Math.pow(x, -s);
    }
}
