package lightfront.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lightfront.audit.compare.Comparison;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.table.value.Printed;

/** Applies errata to checks. An erratum excuses a difference only if the model gives the erratum's right value. */
public final class Errata {
    static final Errata NONE = new Errata(List.of());

    /** A correction with the erratum that makes it. */
    record Recorded(Erratum erratum, Erratum.Correction correction) {
        String right() {
            return correction.right();
        }

        /** Reads the right value, and names the erratum in any refusal. */
        <T> T read(Supplier<T> reading) {
            try {
                return reading.get();
            } catch (BadInputException refusal) {
                throw new BadInputException("erratum " + erratum.id() + ", line "
                        + correction.place().line() + ": " + refusal.getMessage());
            }
        }
    }

    private final Map<List<String>, Recorded> byPlace = new LinkedHashMap<>();

    public Errata(List<Erratum> errata) {
        for (Erratum erratum : errata) {
            for (Erratum.Correction correction : erratum.corrections()) {
                Recorded earlier = byPlace.put(correction.place().key(), new Recorded(erratum, correction));
                if (earlier != null) {
                    throw new BadInputException(
                            "errata " + earlier.erratum().id() + " and " + erratum.id() + " both correct "
                                    + String.join(", ", correction.place().key()));
                }
            }
        }
    }

    /** Reads one file of errata. */
    public static Erratum read(String id, Source source) {
        return Erratum.read(id, source);
    }

    Optional<Recorded> at(Check.Place place) {
        return Optional.ofNullable(byPlace.get(place.key()));
    }

    /** The right value of another number in the row of a place, or the number itself if no erratum corrects it. */
    Printed corrected(Check.Place place, Printed number) {
        return byPlace.values().stream()
                .filter(recorded -> {
                    Check.Place other = recorded.correction().place();
                    return other.table().equals(place.table())
                            && other.row().equals(place.row())
                            && recorded.correction().printed().equals(number.text());
                })
                .findFirst()
                .flatMap(recorded -> recorded.read(() -> Printed.parse(recorded.right())))
                .orElse(number);
    }

    /** For a check whose computed value is a number. */
    public Check judge(Check check) {
        Recorded recorded = at(check.place()).orElse(null);
        if (recorded == null) {
            return check;
        }
        double right = recorded.read(() -> Printed.parsePlain(recorded.right()));
        double tolerance = recorded.correction().tolerance().orElse(check.tolerance());
        return judge(check, recorded, Comparison.agree(right, check.computed().number(), tolerance));
    }

    /** For a word or a letter, which must be equal. */
    public Check judge(Check.Place place, String printed, String computed) {
        Check check = Check.inWords(place, printed, computed, printed.equals(computed));
        return at(place)
                .map(recorded -> judge(check, recorded, recorded.right().equals(computed)))
                .orElse(check);
    }

    /** @param rightHolds whether the model gives the erratum's right value */
    static Check judge(Check check, Recorded recorded, boolean rightHolds) {
        Erratum.Correction correction = recorded.correction();
        String objection = "";
        if (!correction.printed().equals(check.published().text())) {
            objection = "the erratum records " + correction.printed() + " as printed";
        } else if (check.verdict() != Verdict.MISMATCH) {
            objection = "the erratum no longer applies";
        } else if (!rightHolds) {
            objection = "the erratum's right value, " + correction.right() + ", is not what the model gives";
        }
        return check.judged(objection.isEmpty() ? Verdict.ERRATUM : Verdict.MISMATCH, recorded.erratum())
                .noting(objection);
    }

    /** A mismatch for each correction that met none of the checks. */
    public List<Check> unused(List<Check> checks) {
        Set<List<String>> used = checks.stream()
                .filter(check -> check.erratum() != null)
                .map(check -> check.place().key())
                .collect(Collectors.toSet());
        return byPlace.entrySet().stream()
                .filter(entry -> !used.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .map(recorded -> Check.unchecked(
                                recorded.correction().place(),
                                Check.Value.ofText(recorded.correction().printed()),
                                "the erratum matches no checked row")
                        .judged(Verdict.MISMATCH, recorded.erratum()))
                .toList();
    }
}
