package lightfront.audit.compare;

import java.util.List;
import lightfront.document.Source;
import lightfront.settings.Choices;
import lightfront.table.Wording;

/** Plans of small tables, for which nothing is solved. A semicolon in a table ends a line. */
final class Plans {
    static final String ATOM = "# alpha: 0.3;# cutoff: 1;";
    static final String GRID = ATOM + "# n1: 5;# n2: 5;";
    static final String CHARM = "# system: charmonium;";
    static final Instructions FLAGS = Instructions.NONE.with(Wording.FLAGS);

    private Plans() {}

    static Instructions flags(String settings) {
        return FLAGS.with(Choices.parse(settings == null ? "" : settings));
    }

    static ComparisonPlan plan(String table, Instructions instructions) {
        Source source = new Source("t", table.replace(';', '\n'));
        return new ComparisonPlan(instructions.open(source).get(1, true), instructions, Choices.NONE);
    }

    static List<Comparison> all(String table) {
        return plan(table, FLAGS).all();
    }

    static Comparison first(String table) {
        return all(table).get(0);
    }
}
