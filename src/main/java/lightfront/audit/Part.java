package lightfront.audit;

import java.util.List;
import java.util.Set;
import lightfront.model.BadInputException;
import lightfront.table.Preamble;

/** One file of an audit. It is read whole when it is made, so that a faulty file is refused before any solving. */
interface Part {
    Findings.Section check();

    /** The solver runs that are known beforehand. */
    default Set<Item.Run> runs() {
        return Set.of();
    }

    static Findings.Section section(String name, Preamble preamble, List<Check> checks, List<String> notes) {
        if (checks.stream().allMatch(check -> check.verdict() == Verdict.UNCHECKED)) {
            throw new BadInputException(name + ": no row could be checked");
        }
        return new Findings.Section(name, preamble.text("caption").orElse(""), checks, notes, preamble.text("figure"));
    }
}
