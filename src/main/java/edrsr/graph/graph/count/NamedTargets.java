package edrsr.graph.graph.count;

import edrsr.graph.extract.Target;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.naming.Naming;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.graph.stored.Tally;
import edrsr.graph.schema.Nodes;
import edrsr.graph.schema.TargetType;
import java.io.IOException;
import java.util.List;

/** Counts the targets of every type that is declared with {@link Nodes.Named}. */
public final class NamedTargets {
    private enum Count {
        /** By the index of the target's type. */
        DECISIONS
    }

    private final Tally<Count> tally;
    private final Naming naming;

    public NamedTargets(CountsFolder folder, Naming naming) throws IOException {
        this.tally = new Tally<>("named", folder);
        this.naming = naming;
    }

    public void add(Decision decision) {
        for (Target target : decision.row().targets()) {
            if (target.type().family() == TargetType.Family.NAMED) {
                tally.of(naming.id(target.label()))
                        .add(Count.DECISIONS, target.type().index(), decision.sign());
            }
        }
    }

    public void write(List<Target> targets, CsvFiles files) throws IOException {
        tally.store();
        for (Target target : targets) {
            long id = naming.id(target.label());
            long citedBy = tally.counts(id).get(Count.DECISIONS, target.type().index());
            if (citedBy > 0 && target.type().edge().to() instanceof Nodes.Named table) {
                CsvLines line = new CsvLines(table);
                line.set(table.id, id)
                        .set(table.name, target.label())
                        .set(table.citedBy, citedBy)
                        .end();
                files.append(line);
            }
        }
    }
}
