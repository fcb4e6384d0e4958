package lightfront.golden;

import io.qameta.allure.Allure;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.Parameter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lightfront.audit.Erratum;
import lightfront.audit.Grade;
import lightfront.audit.golden.GoldenFindings;

/** Where the running test stands in Allure: a group, a shelf in it, and perhaps a folder on that. */
record AllureCase(String group, String shelf, Optional<String> folder) {
    private static final List<String> REPLACED =
            List.of("epic", "parentSuite", "feature", "suite", "story", "subSuite");

    static AllureCase of(GoldenFindings.AuditedFile file) {
        return new AllureCase(file.part().toString(), file.section().name(), Optional.empty());
    }

    static AllureCase of(Erratum erratum) {
        Grade grade = erratum.grade();
        return new AllureCase(
                "Errata", (List.of(Grade.values()).indexOf(grade) + 1) + ". " + grade, Optional.of(erratum.id()));
    }

    /** With the given names and values as its parameters. */
    void present(String name, String... namesAndValues) {
        Allure.getLifecycle().updateTestCase(result -> {
            result.setName(name);
            result.getLabels().removeIf(label -> REPLACED.contains(label.getName()));
            List<String> path =
                    Stream.concat(Stream.of(group, shelf), folder.stream()).toList();
            for (int i = 0; i < 2 * path.size(); i++) {
                result.getLabels().add(new Label().setName(REPLACED.get(i)).setValue(path.get(i / 2)));
            }
            result.getParameters().clear();
            for (int i = 0; i < namesAndValues.length; i += 2) {
                result.getParameters()
                        .add(new Parameter().setName(namesAndValues[i]).setValue(namesAndValues[i + 1]));
            }
        });
    }

    static void attach(String name, Path image) {
        try (InputStream bytes = Files.newInputStream(image)) {
            Allure.addAttachment(name, "image/png", bytes, "png");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static void attachFromGallery(String figure) {
        attach(figure, Path.of("reports/gallery", figure + ".png"));
    }
}
