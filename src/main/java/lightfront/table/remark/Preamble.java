package lightfront.table.remark;

import java.util.List;
import lightfront.document.KeyValue;
import lightfront.document.Remark;
import lightfront.document.text.DataFile;
import lightfront.problem.Quantities;
import lightfront.settings.Choices;
import lightfront.table.heading.Lexicon;
import lightfront.table.value.ParameterName;
import lightfront.table.value.Refusal;

/** The settings in the {@code # key: value} lines of a data file that is no table of levels. */
public final class Preamble {
    private Preamble() {}

    public static Choices choices(DataFile header) {
        List<Remark> lines = header.comments().stream()
                .filter(comment -> KeyValue.of(comment.text())
                        .flatMap(pair -> ParameterName.read(pair.key()))
                        .isPresent())
                .toList();
        return Refusal.in(header.source(), () -> {
            Choices choices = Surroundings.of(lines, new Lexicon(new Quantities(List.of())))
                    .says()
                    .settings();
            choices.firstFault().ifPresent(value -> {
                throw new Refusal(value.origin().line(), value.fault());
            });
            return choices;
        });
    }
}
