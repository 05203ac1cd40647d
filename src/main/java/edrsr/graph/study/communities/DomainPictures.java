package edrsr.graph.study.communities;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import edrsr.graph.format.output.Phrasebook;
import edrsr.graph.study.Domain;
import edrsr.graph.study.JusticeKind;
import edrsr.graph.study.chart.Drawing;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The two pictures that no chart type gives: the map of domains, and their flow between periods. */
final class DomainPictures {
    /** How many domains a picture shows: the most cited. */
    static final int SHOWN = 10;

    private static final int HEIGHT = 420;
    private static final double BAR = 14;
    private static final double GAP = 8;

    private DomainPictures() {}

    /** Domains on a ring, with areas by their articles and lines by the weight between them. */
    static Drawing map(List<Domain> all, List<Domain.Relation> relations) {
        List<Domain> domains = all.subList(0, Math.min(SHOWN, all.size()));
        double heaviest =
                relations.stream().mapToLong(Domain.Relation::weight).max().orElse(1);
        double largest = domains.stream().mapToInt(Domain::articles).max().orElse(1);
        IntFunction<Point2D> place = id -> {
            double angle = 2 * Math.PI * (id - 1) / domains.size();
            return new Point2D.Double(
                    Drawing.WIDTH / 2.0 + 250 * Math.sin(angle), HEIGHT / 2.0 - 18 - 150 * Math.cos(angle));
        };
        return new Drawing(HEIGHT, (canvas, words) -> {
            canvas.setColor(Drawing.faded(Drawing.MUTED, 0.3));
            relations.stream()
                    .filter(relation -> relation.second() <= domains.size())
                    .forEach(relation -> {
                        canvas.setStroke(new BasicStroke((float) (0.5 + 12 * relation.weight() / heaviest)));
                        canvas.draw(new Line2D.Double(place.apply(relation.first()), place.apply(relation.second())));
                    });
            for (Domain domain : domains) {
                Point2D centre = place.apply(domain.id());
                double radius = 10 + 26 * Math.sqrt(domain.articles() / largest);
                canvas.setColor(colourOf(domain.justiceKind()));
                canvas.fill(
                        new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius));
                label(canvas, Integer.toString(domain.id()), Color.WHITE, centre.getX(), centre.getY() + 4);
                double y = centre.getY() + radius;
                for (String line : words.say(domain.name()).split("(?<=:) ", 2)) {
                    y += 15;
                    label(canvas, StringUtils.abbreviate(line, "…", 24), Drawing.INK, centre.getX(), y);
                }
            }
        });
    }

    /** A column a period, with a bar for each domain and ribbons for the articles that go on to the next. */
    static Drawing flow(List<Communities.PeriodDomain> domains, List<Succession.Flow> flows) {
        Map<String, List<Communities.PeriodDomain>> periods = domains.stream()
                .filter(domain -> domain.id() <= SHOWN)
                .sorted(Comparator.comparing(
                        Communities.PeriodDomain::justiceKind, Comparator.nullsLast(Comparator.naturalOrder())))
                .collect(groupingBy(Communities.PeriodDomain::period, TreeMap::new, Collectors.toList()));
        double scale = periods.values().stream()
                .mapToDouble(column -> (HEIGHT - 60 - GAP * column.size())
                        / column.stream()
                                .mapToInt(Communities.PeriodDomain::articles)
                                .sum())
                .min()
                .orElse(1);
        return new Drawing(HEIGHT, (canvas, words) -> {
            Map<String, Bar> bars = new LinkedHashMap<>();
            double x = 40;
            for (Map.Entry<String, List<Communities.PeriodDomain>> column : periods.entrySet()) {
                label(canvas, column.getKey(), Drawing.INK, x + BAR / 2, 14);
                double y = 26;
                for (Communities.PeriodDomain domain : column.getValue()) {
                    bars.put(
                            column.getKey() + domain.id(),
                            new Bar(
                                    new Rectangle2D.Double(x, y, BAR, scale * domain.articles()),
                                    colourOf(domain.justiceKind())));
                    y += scale * domain.articles() + GAP;
                }
                x += (Drawing.WIDTH - 80 - BAR) / Math.max(1, periods.size() - 1);
            }
            flows.forEach(flow -> ribbon(
                    canvas,
                    bars.get(flow.from() + flow.fromDomain()),
                    bars.get(flow.to() + flow.toDomain()),
                    scale * flow.articles()));
            bars.values().forEach(bar -> {
                canvas.setColor(bar.colour);
                canvas.fill(bar.box);
            });
            legend(canvas, domains, words);
        });
    }

    /** A domain's bar, with how much of either side its ribbons have taken. */
    private static final class Bar {
        final Rectangle2D box;
        final Color colour;
        double in;
        double out;

        Bar(Rectangle2D box, Color colour) {
            this.box = box;
            this.colour = colour;
        }
    }

    private static void ribbon(Graphics2D canvas, @Nullable Bar from, @Nullable Bar to, double width) {
        if (from == null || to == null) {
            return;
        }
        double left = from.box.getY() + from.out;
        double right = to.box.getY() + to.in;
        double middle = (from.box.getMaxX() + to.box.getX()) / 2;
        Path2D ribbon = new Path2D.Double();
        ribbon.moveTo(from.box.getMaxX(), left);
        ribbon.curveTo(middle, left, middle, right, to.box.getX(), right);
        ribbon.lineTo(to.box.getX(), right + width);
        ribbon.curveTo(middle, right + width, middle, left + width, from.box.getMaxX(), left + width);
        canvas.setColor(Drawing.faded(from.colour, 0.3));
        canvas.fill(ribbon);
        from.out += width;
        to.in += width;
    }

    private static void legend(Graphics2D canvas, List<Communities.PeriodDomain> domains, Phrasebook words) {
        float x = 40;
        for (int kind : domains.stream()
                .mapToInt(domain -> requireNonNullElse(domain.justiceKind(), 0))
                .distinct()
                .sorted()
                .toArray()) {
            String name = words.say(kind == 0 ? "mixed" : JusticeKind.english(kind));
            canvas.setColor(colourOf(kind == 0 ? null : kind));
            canvas.fill(new Rectangle2D.Double(x, HEIGHT - 18, 10, 10));
            canvas.setColor(Drawing.INK);
            canvas.drawString(name, x + 14, HEIGHT - 9);
            x += canvas.getFontMetrics().stringWidth(name) + 30;
        }
    }

    private static Color colourOf(@Nullable Integer justiceKind) {
        return justiceKind == null || justiceKind < 1 ? Drawing.MUTED : Drawing.colour(justiceKind - 1);
    }

    private static void label(Graphics2D canvas, String text, Color colour, double x, double y) {
        canvas.setFont(Drawing.FONT);
        canvas.setColor(colour);
        canvas.drawString(text, (float) x - canvas.getFontMetrics().stringWidth(text) / 2f, (float) y);
    }
}
