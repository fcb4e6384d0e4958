package lightfront.thesis;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import lightfront.audit.claims.ClaimsAudit;
import lightfront.audit.claims.Measurement;
import lightfront.audit.claims.Measurements;
import lightfront.audit.golden.FileKind;
import lightfront.audit.golden.GoldenFindings;
import lightfront.thesis.mesonix.EigenvaluesAudit;

/** What the audit is handed so that it can check this publication. */
public final class Thesis {
    private Thesis() {}

    /** Claims that may name the measurements below, and the kinds of file that only this publication has. */
    public static List<FileKind> fileKinds() {
        FileKind claims = ClaimsAudit.kind(new Measurements(measurements()));
        return List.of(
                claims,
                new FileKind("evidence", GoldenFindings.OWN_CHECKS, claims.reader()),
                MatrixAudit.KIND,
                FockAudit.KIND,
                EigenvaluesAudit.KIND);
    }

    /** A golden folder stores these names, so none of them may go, even where the thesis's own files drop it. */
    public static List<Measurement> measurements() {
        return Stream.of(
                        LevelMeasurements.ALL,
                        SymmetryMeasurements.all(),
                        ConvergenceMeasurements.ALL,
                        CutoffMeasurements.ALL,
                        CouplingMeasurements.ALL,
                        RotationMeasurements.ALL,
                        DefectMeasurements.ALL,
                        AnnihilationMeasurements.ALL,
                        WavefunctionMeasurements.ALL,
                        FormulaMeasurements.ALL)
                .flatMap(Collection::stream)
                .toList();
    }
}
