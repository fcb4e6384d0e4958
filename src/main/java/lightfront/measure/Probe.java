package lightfront.measure;

import java.util.List;
import lightfront.calculation.SpectrumCache;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.numerics.NumericalFailureException;
import lightfront.solver.Method;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.table.Printed;

/** The calculation on which a measurement is made, and the words that follow the measurement's name. */
record Probe(SpectrumCache spectra, Model model, Method method, List<String> arguments) {

    Probe with(Model other) {
        return new Probe(spectra, other, method, arguments);
    }

    Probe with(Method other) {
        return new Probe(spectra, model, other, arguments);
    }

    Probe atCutoff(double cutoff) {
        return with(model.withCutoff(cutoff));
    }

    Probe atJz(int jz) {
        return with(model.withJz(jz));
    }

    Probe annihilating(boolean on) {
        return with(model.withAnnihilation(on));
    }

    Probe converged() {
        return with(Method.spectral(Method.DEFAULT_TOLERANCE));
    }

    Probe onGrid(int points) {
        return with(grid().withPoints(points, points));
    }

    Method.Grid grid() {
        if (method instanceof Method.Grid grid) {
            return grid;
        }
        throw new BadInputException("this measurement needs the grid or the thesis method");
    }

    double binding(Term term) {
        return spectra.binding(model, method, term);
    }

    double massSquared(Term term) {
        return spectra.massSquared(model, method, term);
    }

    State state(Term term) {
        return spectra.find(model, method, term)
                .orElseThrow(() -> new NumericalFailureException(term + " was not found"));
    }

    /** The states of all shells up to the given one, by ascending mass. */
    List<State> upToShell(int shell) {
        return spectra.upToShell(model, method, shell).states().stream()
                .filter(state -> state.term().shell() <= shell)
                .toList();
    }

    List<State> shell(int shell) {
        return upToShell(shell).stream()
                .filter(state -> state.term().shell() == shell)
                .toList();
    }

    String word(int position) {
        if (position >= arguments.size()) {
            throw new BadInputException("this measurement needs at least " + (position + 1) + " arguments");
        }
        return arguments.get(position);
    }

    <E extends Enum<E>> E choice(int position, Class<E> type) {
        try {
            return Enum.valueOf(type, word(position));
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException("'" + word(position) + "' is no " + type.getSimpleName());
        }
    }

    double number(int position) {
        return Printed.parsePlain(word(position));
    }

    int whole(int position) {
        double value = number(position);
        if (value != (int) value || value < 0 || value > Method.Grid.MAX_POINTS) {
            throw new BadInputException("'" + word(position) + "' is not a small whole number");
        }
        return (int) value;
    }

    Term term(int position) {
        return Term.parse(word(position));
    }
}
