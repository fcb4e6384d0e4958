package lightfront.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.problem.SolutionCache;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A random table passes, and with any one number, label or parameter changed it never passes cleanly. */
class RandomTablesTest {
    private static final Pattern CHOICE = Pattern.compile("«([^¦]*)¦([^»]*)»");

    private final SolutionCache spectra = new SolutionCache();

    @Test
    void inEveryFormatAndLayout() {
        tryTables(new Random(1), 3);
    }

    @Test
    @Tag("long")
    void withEveryChangeOfManyTables() {
        for (int seed = 2; seed < 12; seed++) {
            tryTables(new Random(seed), Integer.MAX_VALUE);
        }
    }

    private void tryTables(Random random, int mostChanges) {
        for (RandomTable.Format format : RandomTable.Format.values()) {
            for (RandomTable.Layout layout : RandomTable.Layout.values()) {
                String text = new RandomTable(random, spectra, layout).write(format);
                assertThat(faults(text)).as(text).isEmpty();
                List<MatchResult> choices =
                        new ArrayList<>(CHOICE.matcher(text).results().toList());
                Collections.shuffle(choices, random);
                for (MatchResult choice : choices.subList(0, Math.min(mostChanges, choices.size()))) {
                    String wrong = text.substring(0, choice.start()) + choice.group(2) + text.substring(choice.end());
                    assertThat(faults(wrong))
                            .as("%s in %s", choice.group(), wrong)
                            .isNotEmpty();
                }
            }
        }
    }

    private List<String> faults(String text) {
        try {
            Source source = new Source("t", CHOICE.matcher(text).replaceAll("$1"));
            List<TableAudit> tables = new FileAudit(source, AuditOptions.NONE, Errata.NONE, spectra).tables();
            assertThat(tables).hasSize(1);
            tables.get(0).withoutHints();
            return tables.get(0).check().checks().stream()
                    .filter(check -> check.verdict() != Verdict.REPRODUCED)
                    .map(Check::toString)
                    .toList();
        } catch (BadInputException refusal) {
            return List.of(refusal.getMessage());
        }
    }
}
